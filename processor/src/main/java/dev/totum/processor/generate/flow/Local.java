package dev.totum.processor.generate.flow;

import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** A variable with its erased type. Locals are compared by identity. */
public final class Local implements Expression {
  private String name;
  private boolean temporary;
  private final TypeMirror type;

  private Local(String name, boolean temporary, TypeMirror type) {
    this.name = name;
    this.temporary = temporary;
    this.type = type;
  }

  /** One that the user declared, and expects to find in the evaluator. */
  public static Local named(String name, TypeMirror type) {
    return new Local(name, false, type);
  }

  static Local temporary(String hint, TypeMirror type) {
    return new Local(hint, true, type);
  }

  /** For a temporary whose value the user goes on to name. */
  void takeNameOf(Local named) {
    name = named.name;
    temporary = false;
  }

  /** Not unique. */
  public String name() {
    return name;
  }

  boolean isTemporary() {
    return temporary;
  }

  public TypeMirror type() {
    return type;
  }

  public boolean isVoid() {
    return type.getKind() == TypeKind.VOID;
  }
}
