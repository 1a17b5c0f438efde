package dev.totum.processor.generate.write;

import com.palantir.javapoet.CodeBlock;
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

  CodeBlock push(TypeMirror type, Code value) {
    return CodeBlock.of("$L.push$L($L);\n", machine, suffix(type), encoded(type, value));
  }

  CodeBlock pop(TypeMirror type) {
    String suffix = suffix(type);
    return decoded(type, CodeBlock.of("$L.pop$L()", machine, suffix), suffix.equals("Long"));
  }

  private static String suffix(TypeMirror type) {
    return switch (type.getKind()) {
      case LONG, DOUBLE -> "Long";
      case BOOLEAN, BYTE, SHORT, CHAR, INT, FLOAT -> "Int";
      default -> "";
    };
  }

  static CodeBlock encoded(TypeMirror type, Code value) {
    return switch (type.getKind()) {
      case BOOLEAN -> CodeBlock.of("$L ? 1 : 0", value.above(Precedence.CONDITIONAL));
      case FLOAT -> CodeBlock.of("$T.floatToRawIntBits($L)", Float.class, value.text());
      case DOUBLE -> CodeBlock.of("$T.doubleToRawLongBits($L)", Double.class, value.text());
      default -> value.text();
    };
  }

  /** Reads a result from the one of the two registers that holds its type. */
  CodeBlock result(TypeMirror type, CodeBlock reference, CodeBlock bits) {
    return decoded(type, type.getKind().isPrimitive() ? bits : reference, true);
  }

  private CodeBlock decoded(TypeMirror type, CodeBlock slot, boolean isLong) {
    CodeBlock narrow = isLong ? CodeBlock.of("(int) $L", slot) : slot;
    TypeKind kind = type.getKind();
    return switch (kind) {
      case LONG -> slot;
      case INT -> narrow;
      case BOOLEAN -> CodeBlock.of("$L != 0", slot);
      case FLOAT -> CodeBlock.of("$T.intBitsToFloat($L)", Float.class, narrow);
      case DOUBLE -> CodeBlock.of("$T.longBitsToDouble($L)", Double.class, slot);
      default -> casts.same(type, casts.object) ? slot : CodeBlock.of("($T) $L", type, slot);
    };
  }
}
