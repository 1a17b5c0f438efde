package dev.totum.kernel.core;

/**
 * The name of a type, a constructor or a function. Each of the three has a namespace of its own.
 *
 * @param id tells it from every other name in its namespace
 * @param display what the user calls it
 */
public record Name(String id, String display) {
  public static Name of(String name) {
    return new Name(name, name);
  }

  @Override
  public String toString() {
    return display;
  }
}
