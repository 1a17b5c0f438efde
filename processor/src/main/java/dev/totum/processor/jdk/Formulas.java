package dev.totum.processor.jdk;

import dev.totum.kernel.core.Operator;
import dev.totum.kernel.core.Scalar;
import dev.totum.kernel.core.Term;
import java.math.BigInteger;
import java.util.List;

/** Builds the terms of facts. Known truth values are folded away, with whatever they guard. */
final class Formulas {
  static final Term TRUE = Term.Literal.of(true);
  private static final Term FALSE = Term.Literal.of(false);

  private Formulas() {}

  static Term and(Term left, Term right) {
    if (left.equals(FALSE) || right.equals(TRUE)) {
      return left;
    }
    return left.equals(TRUE) ? right : test(Operator.AND, left, right);
  }

  static Term or(Term left, Term right) {
    if (left.equals(TRUE)) {
      return left;
    }
    return left.equals(FALSE) ? right : test(Operator.OR, left, right);
  }

  static Term not(Term operand) {
    return operand instanceof Term.Literal
        ? Term.Literal.of(operand.equals(FALSE))
        : test(Operator.NOT, operand);
  }

  static Term test(Operator operator, Term... operands) {
    return new Term.Operate(operator, List.of(operands), Scalar.BOOLEAN.type());
  }

  static Term exact(Operator operator, Term... operands) {
    return new Term.Operate(operator, List.of(operands), Scalar.EXACT.type());
  }

  /** The term as an exact integer: a variable stands for its value. */
  static Term number(Term term) {
    return term instanceof Term.Local ? exact(Operator.VALUE, term) : term;
  }

  static Term number(long value) {
    return new Term.Literal(BigInteger.valueOf(value), Scalar.EXACT.type());
  }
}
