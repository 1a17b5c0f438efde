package dev.totum.kernel.core;

/** The target of a {@link Term.Jump}. Labels are compared by identity. */
public final class Label {
  private final String name;

  public Label(String name) {
    this.name = name;
  }

  /** A hint for whoever prints it. Not unique. */
  public String name() {
    return name;
  }

  @Override
  public String toString() {
    return name;
  }
}
