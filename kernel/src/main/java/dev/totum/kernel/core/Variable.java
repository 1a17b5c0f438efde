package dev.totum.kernel.core;

/**
 * A local variable. Variables are compared by identity and each is bound in one place, so nothing
 * is ever shadowed or captured. None is assigned twice.
 */
public final class Variable {
  private final String name;

  public Variable(String name) {
    this.name = name;
  }

  /** Holds an intermediate result that the user gave no name. */
  public static Variable temporary() {
    return new Variable("");
  }

  /** What the user calls it; empty for a temporary. Not unique. */
  public String name() {
    return name;
  }

  @Override
  public String toString() {
    return name.isEmpty() ? "_" : name;
  }
}
