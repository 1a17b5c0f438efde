package dev.totum.samples.calculator;

import dev.totum.Extends;
import dev.totum.Fun;
import dev.totum.samples.calculator.Expr.Polynomial;
import dev.totum.samples.calculator.Expr.Times;
import dev.totum.samples.calculator.Value.Defined;
import dev.totum.samples.calculator.Value.Whole;

/** Adds one equation. The inherited one for a sum now copes with a product below it. */
@Fun
public final class Multiplication {
  private Multiplication() {}

  @Extends(Addition.class)
  public static @Defined Value evaluate(@Polynomial Expr expr) {
    return expr instanceof Times(var left, var right)
        ? multiply(evaluate(left), evaluate(right))
        : Addition.evaluate(expr);
  }

  public static @Defined Value multiply(@Defined Value left, @Defined Value right) {
    return new Whole(Addition.number(left) * Addition.number(right));
  }
}
