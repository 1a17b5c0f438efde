package dev.totum.samples.expressions;

import dev.totum.Data;

/** An expression over {@code long}, whose arithmetic wraps as Java's does. */
@Data
public sealed interface Expr {
  record Num(long value) implements Expr {}

  record Var(char name) implements Expr {}

  record Neg(Expr operand) implements Expr {}

  record Add(Expr left, Expr right) implements Expr {}

  record Mul(Expr left, Expr right) implements Expr {}
}
