package dev.totum.samples.calculator;

import dev.totum.Extends;
import dev.totum.Fun;
import dev.totum.samples.calculator.Expr.Divide;
import dev.totum.samples.calculator.Expr.Polynomial;
import dev.totum.samples.calculator.Value.Undefined;
import dev.totum.samples.calculator.Value.Whole;

/** Adds division. Its result may be undefined, so the old operations are extended to that too. */
@Fun
public final class Division {
  private Division() {}

  @Extends(Multiplication.class)
  public static Value evaluate(Expr expr) {
    return expr instanceof Divide(var left, var right)
        ? divide(evaluate(left), evaluate(right))
        : Multiplication.evaluate(expr);
  }

  @Extends(Addition.class)
  public static Value add(Value left, Value right) {
    return left instanceof Undefined || right instanceof Undefined
        ? new Undefined()
        : Addition.add(left, right);
  }

  @Extends(Multiplication.class)
  public static Value multiply(Value left, Value right) {
    return left instanceof Undefined || right instanceof Undefined
        ? new Undefined()
        : Multiplication.multiply(left, right);
  }

  public static Value divide(Value left, Value right) {
    return left instanceof Whole(var dividend)
            && right instanceof Whole(var divisor)
            && divisor != 0
        ? new Whole(dividend / divisor)
        : new Undefined();
  }

  /** An extension keeps the old signatures, so without a division the result is still a number. */
  public static long number(@Polynomial Expr expr) {
    return Addition.number(evaluate(expr));
  }
}
