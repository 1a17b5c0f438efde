package dev.totum.processor.generate.write;

import dev.totum.processor.generate.flow.Action;
import dev.totum.processor.generate.write.Code.Precedence;
import java.util.HexFormat;
import javax.lang.model.type.TypeMirror;

/** Writes constants in ASCII, so that no text of the user's can end a literal or be recoded. */
public final class Literals {
  private Literals() {}

  static Code of(Object value, TypeMirror type) {
    return switch (type.getKind()) {
      case BOOLEAN, INT -> number(type, value.toString());
      case LONG -> number(type, value + "L");
      case BYTE, SHORT -> Code.of(type, Precedence.UNARY, "($T) $L", type, value);
      case CHAR -> Code.primary(type, "'$L'", escaped((char) (long) (Long) value, '\''));
      case FLOAT -> floating(type, (Float) value, Float.class, value + "f");
      case DOUBLE -> floating(type, (Double) value, Double.class, value.toString());
      default -> Code.primary(type, "$L", quoted((String) value));
    };
  }

  private static Code number(TypeMirror type, String digits) {
    Precedence precedence = digits.startsWith("-") ? Precedence.UNARY : Precedence.PRIMARY;
    return Code.of(type, precedence, "$L", digits);
  }

  private static Code floating(TypeMirror type, double value, Class<?> box, String digits) {
    if (Double.isFinite(value)) {
      return number(type, digits);
    }
    return Code.primary(type, "$T.$L", box, nameOfNonFinite(value));
  }

  public static String nameOfNonFinite(double value) {
    return Double.isNaN(value) ? "NaN" : value > 0 ? "POSITIVE_INFINITY" : "NEGATIVE_INFINITY";
  }

  public static String quoted(String text) {
    var quoted = new StringBuilder("\"");
    for (int i = 0; i < text.length(); i++) {
      quoted.append(escaped(text.charAt(i), '"'));
    }
    return quoted.append('"').toString();
  }

  /** Line ends, quotes and backslashes must not be Unicode escapes, which javac reads first. */
  public static String escaped(char character, char quote) {
    if (character == quote || character == '\\') {
      return "\\" + character;
    }
    return switch (character) {
      case '\n' -> "\\n";
      case '\r' -> "\\r";
      case '\t' -> "\\t";
      default ->
          character >= ' ' && character <= '~'
              ? String.valueOf(character)
              : "\\u" + HexFormat.of().toHexDigits(character);
    };
  }

  /** A constant or an enum constant, as it stands after {@code case}. */
  static Fragment label(Action key) {
    return key instanceof Action.Constant(var value, var type)
        ? of(value, type).text()
        : Fragment.of("$L", ((Action.ReadField) key).field().getSimpleName());
  }
}
