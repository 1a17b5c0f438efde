package dev.totum.processor.generate.write;

import com.palantir.javapoet.ClassName;

/** The classes of {@code dev.totum.runtime}, which the processor does not load itself. */
public final class RuntimeTypes {
  private static final String PACKAGE = "dev.totum.runtime";

  public static final ClassName STRUCTURE = ClassName.get(PACKAGE, "Structure");

  /** The field in which an evaluator keeps its Structure. */
  public static final String STRUCTURE_FIELD = "STRUCTURE";

  static final ClassName MACHINE = ClassName.get(PACKAGE, "Machine");
  static final ClassName FRAMES = ClassName.get(PACKAGE, "Frames");
  static final ClassName STEPS = ClassName.get(PACKAGE, "Steps");
  static final ClassName CLOSURE = ClassName.get(PACKAGE, "Closure");

  /** The room that a call from outside starts with. */
  static final Fragment FULL_ROOM = Fragment.of("$T.ROOM", MACHINE);

  private RuntimeTypes() {}

  static ClassName named(String simpleName) {
    return ClassName.get(PACKAGE, simpleName);
  }
}
