package dev.totum.processor.generate.write;

import dev.totum.processor.generate.write.Code.Precedence;
import dev.totum.processor.origin.Origins;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Types;

/** Adds the casts that erased code needs, and no others. */
final class Casts {
  final Types types;
  final TypeMirror object;
  final TypeMirror truth;
  final TypeMirror throwable;
  private final TypeMirror runtimeException;
  private final TypeMirror error;

  Casts(Origins origins) {
    types = origins.types();
    object = origins.elements().getTypeElement("java.lang.Object").asType();
    truth = types.getPrimitiveType(TypeKind.BOOLEAN);
    throwable = origins.elements().getTypeElement("java.lang.Throwable").asType();
    runtimeException = origins.elements().getTypeElement("java.lang.RuntimeException").asType();
    error = origins.elements().getTypeElement("java.lang.Error").asType();
  }

  /** For a place that takes any subtype. */
  Code to(TypeMirror type, Code code) {
    return types.isSubtype(code.type(), type) ? code : exactly(type, code);
  }

  /** For a place where the static type decides what happens, as it does among overloads. */
  Code exactly(TypeMirror type, Code code) {
    if (code.exact() && same(code.type(), type)) {
      return code;
    }
    // javac refuses a cast that must fail, even on a path that is never taken.
    Code operand =
        type.getKind().isPrimitive() || related(type, code.type()) ? code : exactly(object, code);
    return Code.of(type, Precedence.UNARY, "($T) $L", type, operand.atLeast(Precedence.UNARY));
  }

  /** Makes the static type the one that the code is known by. */
  Code settled(Code code) {
    return code.exact() ? code : exactly(code.type(), code);
  }

  boolean same(TypeMirror one, TypeMirror other) {
    return types.isSameType(one, other);
  }

  boolean related(TypeMirror one, TypeMirror other) {
    return types.isSubtype(one, other) || types.isSubtype(other, one);
  }

  boolean isErased(TypeMirror type) {
    return same(type, types.erasure(type));
  }

  boolean isChecked(TypeMirror exception) {
    return !types.isSubtype(exception, runtimeException) && !types.isSubtype(exception, error);
  }
}
