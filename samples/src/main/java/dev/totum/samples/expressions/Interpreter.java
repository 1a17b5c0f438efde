package dev.totum.samples.expressions;

import dev.totum.Fun;
import dev.totum.samples.expressions.Expr.Add;
import dev.totum.samples.expressions.Expr.Mul;
import dev.totum.samples.expressions.Expr.Neg;
import dev.totum.samples.expressions.Expr.Num;
import dev.totum.samples.expressions.Expr.Var;
import java.util.function.ToLongFunction;

/** Gives an expression its value. */
public final class Interpreter {
  private Interpreter() {}

  /** The value of the expression, where {@code variables} gives the value of each name. */
  @Fun
  public static long evaluate(Expr expr, ToLongFunction<Character> variables) {
    return switch (expr) {
      case Num(var value) -> value;
      case Var(var name) -> variables.applyAsLong(name);
      case Neg(var operand) -> -evaluate(operand, variables);
      case Add(var left, var right) -> evaluate(left, variables) + evaluate(right, variables);
      case Mul(var left, var right) -> evaluate(left, variables) * evaluate(right, variables);
    };
  }
}
