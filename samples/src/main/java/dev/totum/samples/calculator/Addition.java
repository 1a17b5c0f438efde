package dev.totum.samples.calculator;

import dev.totum.Fun;
import dev.totum.Proof;
import dev.totum.samples.calculator.Expr.Num;
import dev.totum.samples.calculator.Expr.Plus;
import dev.totum.samples.calculator.Expr.Sum;
import dev.totum.samples.calculator.Value.Defined;
import dev.totum.samples.calculator.Value.Whole;

/** The first calculator. It knows nothing of the others. */
@Fun
public final class Addition {
  private Addition() {}

  public static @Defined Value evaluate(@Sum Expr expr) {
    return switch (expr) {
      case Num(var number) -> new Whole(number);
      case Plus(var left, var right) -> add(evaluate(left), evaluate(right));
      default -> Proof.impossible();
    };
  }

  public static @Defined Value add(@Defined Value left, @Defined Value right) {
    return new Whole(number(left) + number(right));
  }

  public static long number(@Defined Value value) {
    return value instanceof Whole(var number) ? number : Proof.impossible();
  }
}
