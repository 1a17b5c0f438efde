package dev.totum.processor.generate.write;

import java.util.List;
import javax.lang.model.type.TypeMirror;

/**
 * A Java expression.
 *
 * @param type an erased type
 * @param exact whether javac gives it just that type, and not a narrower or a parameterised one
 */
record Code(Fragment text, TypeMirror type, Precedence precedence, boolean exact) {
  enum Precedence {
    CONDITIONAL,
    OR_ELSE,
    AND_THEN,
    OR,
    XOR,
    AND,
    EQUALITY,
    RELATION,
    SHIFT,
    SUM,
    PRODUCT,
    UNARY,
    PRIMARY
  }

  static Code of(TypeMirror type, Precedence precedence, String format, Object... arguments) {
    return new Code(Fragment.of(format, arguments), type, precedence, true);
  }

  static Code primary(TypeMirror type, String format, Object... arguments) {
    return of(type, Precedence.PRIMARY, format, arguments);
  }

  /** Reads this variable and clears it. */
  Code released() {
    return primary(type, "$T.last($L, $L = null)", RuntimeTypes.MACHINE, text, text);
  }

  Code exactIf(boolean condition) {
    return new Code(text, type, precedence, condition);
  }

  /** In parentheses, unless it binds at least so tightly. */
  Fragment atLeast(Precedence needed) {
    return precedence.compareTo(needed) >= 0 ? text : Fragment.of("($L)", text);
  }

  /** In parentheses, unless it binds more tightly. */
  Fragment above(Precedence other) {
    return precedence.compareTo(other) > 0 ? text : Fragment.of("($L)", text);
  }

  Fragment asReceiver() {
    return atLeast(Precedence.PRIMARY);
  }

  static Fragment list(List<Fragment> items) {
    return Fragment.join(items, ",$W");
  }
}
