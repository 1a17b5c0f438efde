package dev.totum.samples.expressions;

import static com.google.common.truth.Truth.assertThat;

import dev.totum.samples.expressions.Expr.Add;
import dev.totum.samples.expressions.Expr.Mul;
import dev.totum.samples.expressions.Expr.Neg;
import dev.totum.samples.expressions.Expr.Num;
import dev.totum.samples.expressions.Expr.Var;
import java.util.function.ToLongFunction;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class ExpressionsTest {
  private static final int DEPTH = 1_000_000;
  private static final Expr X = new Var('x');

  @Example
  void evaluatesWithVariables() {
    var expr = new Add(new Mul(X, new Var('y')), new Neg(new Num(2)));
    assertThat(InterpreterEval.evaluate(expr, bind(6, 7))).isEqualTo(40);
  }

  @Example
  void dropsNeutralOperandsAndDoubleNegations() {
    var one = new Add(new Num(3), new Neg(new Num(2)));
    var expr = new Add(new Mul(new Num(0), X), new Mul(one, new Neg(new Neg(X))));
    assertThat(AlgebraEval.simplify(expr)).isEqualTo(X);
  }

  @Example
  void derivesAProduct() {
    assertThat(AlgebraEval.derive(new Mul(X, X), 'x')).isEqualTo(new Add(X, X));
    assertThat(AlgebraEval.derive(new Mul(X, X), 'y')).isEqualTo(new Num(0));
  }

  @Example
  void worksAMillionLevelsDeep() {
    Expr padded = X;
    Expr plain = X;
    for (int i = 0; i < DEPTH; i++) {
      padded = new Add(padded, new Mul(new Num(1), X));
      plain = new Add(plain, X);
    }
    assertThat(InterpreterEval.evaluate(padded, bind(2, 0))).isEqualTo(2L * (DEPTH + 1));
    assertThat(AlgebraEval.derive(padded, 'x')).isEqualTo(new Num(DEPTH + 1));
    assertThat(ExprEval.deepEquals(AlgebraEval.simplify(padded), plain)).isTrue();
    assertThat(ExprEval.deepEquals(padded, plain)).isFalse();
  }

  @Property(seed = "1", tries = 200)
  void simplifyingKeepsTheValue(@ForAll("expressions") Expr expr, @ForAll long x, @ForAll long y) {
    assertThat(InterpreterEval.evaluate(AlgebraEval.simplify(expr), bind(x, y)))
        .isEqualTo(Interpreter.evaluate(expr, bind(x, y)));
  }

  @Property(seed = "2", tries = 200)
  void evaluatorsAgreeWithTheirSources(@ForAll("expressions") Expr expr) {
    assertThat(AlgebraEval.simplify(expr)).isEqualTo(Algebra.simplify(expr));
    assertThat(AlgebraEval.derive(expr, 'x')).isEqualTo(Algebra.derive(expr, 'x'));
    assertThat(ExprEval.deepToString(expr)).isEqualTo(expr.toString());
    assertThat(ExprEval.deepHashCode(expr)).isEqualTo(expr.hashCode());
  }

  @Provide
  Arbitrary<Expr> expressions() {
    Arbitrary<Expr> leaves =
        Arbitraries.oneOf(
            Arbitraries.longs().between(-1, 2).map(Num::new),
            Arbitraries.of('x', 'y').map(Var::new));
    return Arbitraries.recursive(
            () -> leaves,
            parts ->
                Arbitraries.oneOf(
                    leaves,
                    parts.map(Neg::new),
                    Combinators.combine(parts, parts).as(Add::new),
                    Combinators.combine(parts, parts).as(Mul::new)),
            4)
        .withoutEdgeCases();
  }

  private static ToLongFunction<Character> bind(long x, long y) {
    return name -> name == 'x' ? x : y;
  }
}
