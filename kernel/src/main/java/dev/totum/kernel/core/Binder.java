package dev.totum.kernel.core;

/** A variable with its type. In a list of binders, a type may mention the variables before it. */
public record Binder(Variable variable, Term type) {
  public static Binder of(String name, Term type) {
    return new Binder(new Variable(name), type);
  }

  public Term.Local use() {
    return new Term.Local(variable);
  }

  /** Whether it binds a type, as a Java type parameter does. */
  public boolean bindsType() {
    return type instanceof Term.Universe;
  }
}
