package dev.totum.samples.calculator;

import dev.totum.Data;
import dev.totum.Refinement;
import java.lang.annotation.ElementType;
import java.lang.annotation.Target;

/** One syntax tree for three languages, each of which includes the one before. */
@Data
public sealed interface Expr {
  record Num(long number) implements Expr {}

  record Plus(Expr left, Expr right) implements Expr {}

  record Times(Expr left, Expr right) implements Expr {}

  record Divide(Expr left, Expr right) implements Expr {}

  @Refinement(
      of = Expr.class,
      cases = {"Num", "Plus(Sum, Sum)"})
  @Target(ElementType.TYPE_USE)
  @interface Sum {}

  @Refinement(
      of = Expr.class,
      cases = {"Num", "Plus(Polynomial, Polynomial)", "Times(Polynomial, Polynomial)"})
  @Target(ElementType.TYPE_USE)
  @interface Polynomial {}
}
