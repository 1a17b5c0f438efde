package dev.totum.samples.expressions;

import dev.totum.Fun;
import dev.totum.samples.expressions.Expr.Add;
import dev.totum.samples.expressions.Expr.Mul;
import dev.totum.samples.expressions.Expr.Neg;
import dev.totum.samples.expressions.Expr.Num;
import dev.totum.samples.expressions.Expr.Var;

/**
 * Rewrites expressions. Simplifying works from the leaves up, with one helper for each operator:
 * "rewrite until nothing changes" would have no argument that gets smaller, and Totum refuses it.
 */
public final class Algebra {
  private Algebra() {}

  /** An equal expression with constants folded, and no neutral operand or double negation. */
  @Fun
  public static Expr simplify(Expr expr) {
    return switch (expr) {
      case Num number -> number;
      case Var variable -> variable;
      case Neg(var operand) -> negate(simplify(operand));
      case Add(var left, var right) -> add(simplify(left), simplify(right));
      case Mul(var left, var right) -> multiply(simplify(left), simplify(right));
    };
  }

  /** The derivative with respect to the variable {@code by}. */
  @Fun
  public static Expr derive(Expr expr, char by) {
    return switch (expr) {
      case Num number -> new Num(0);
      case Var(var name) -> new Num(name == by ? 1 : 0);
      case Neg(var operand) -> negate(derive(operand, by));
      case Add(var left, var right) -> add(derive(left, by), derive(right, by));
      case Mul(var left, var right) ->
          add(multiply(derive(left, by), right), multiply(left, derive(right, by)));
    };
  }

  @Fun
  private static Expr negate(Expr operand) {
    return switch (operand) {
      case Num(var value) -> new Num(-value);
      case Neg(var inner) -> inner;
      default -> new Neg(operand);
    };
  }

  @Fun
  private static Expr add(Expr left, Expr right) {
    if (left instanceof Num(var a) && right instanceof Num(var b)) {
      return new Num(a + b);
    }
    if (is(left, 0)) {
      return right;
    }
    return is(right, 0) ? left : new Add(left, right);
  }

  @Fun
  private static Expr multiply(Expr left, Expr right) {
    if (left instanceof Num(var a) && right instanceof Num(var b)) {
      return new Num(a * b);
    }
    if (is(left, 0) || is(right, 1)) {
      return left;
    }
    return is(right, 0) || is(left, 1) ? right : new Mul(left, right);
  }

  @Fun
  private static boolean is(Expr expr, long constant) {
    return expr instanceof Num(var value) && value == constant;
  }
}
