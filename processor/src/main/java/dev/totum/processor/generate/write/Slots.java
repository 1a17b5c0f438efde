package dev.totum.processor.generate.write;

import dev.totum.processor.generate.write.Code.Precedence;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** How values of each type lie in a machine: as a reference, an int or a long. */
final class Slots {
  private final Casts casts;
  private final String machine;

  Slots(Casts casts, String machine) {
    this.casts = casts;
    this.machine = machine;
  }

  Fragment push(TypeMirror type, Code value) {
    return Fragment.of("$L.push$L($L);\n", machine, suffix(type), encoded(type, value));
  }

  Fragment pop(TypeMirror type) {
    String suffix = suffix(type);
    return decoded(type, Fragment.of("$L.pop$L()", machine, suffix), suffix.equals("Long"));
  }

  private static String suffix(TypeMirror type) {
    return switch (type.getKind()) {
      case LONG, DOUBLE -> "Long";
      case BOOLEAN, BYTE, SHORT, CHAR, INT, FLOAT -> "Int";
      default -> "";
    };
  }

  static Fragment encoded(TypeMirror type, Code value) {
    return switch (type.getKind()) {
      case BOOLEAN -> Fragment.of("$L ? 1 : 0", value.above(Precedence.CONDITIONAL));
      case FLOAT -> Fragment.of("$T.floatToRawIntBits($L)", Float.class, value.text());
      case DOUBLE -> Fragment.of("$T.doubleToRawLongBits($L)", Double.class, value.text());
      default -> value.text();
    };
  }

  /** Reads a result from the one of the two registers that holds its type. */
  Fragment result(TypeMirror type, Fragment reference, Fragment bits) {
    return decoded(type, type.getKind().isPrimitive() ? bits : reference, true);
  }

  private Fragment decoded(TypeMirror type, Fragment slot, boolean isLong) {
    Fragment narrow = isLong ? Fragment.of("(int) $L", slot) : slot;
    TypeKind kind = type.getKind();
    return switch (kind) {
      case LONG -> slot;
      case INT -> narrow;
      case BOOLEAN -> Fragment.of("$L != 0", slot);
      case FLOAT -> Fragment.of("$T.intBitsToFloat($L)", Float.class, narrow);
      case DOUBLE -> Fragment.of("$T.longBitsToDouble($L)", Double.class, slot);
      default -> casts.same(type, casts.object) ? slot : Fragment.of("($T) $L", type, slot);
    };
  }
}
