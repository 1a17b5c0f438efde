package dev.totum.samples.calculator;

import static com.google.common.truth.Truth.assertThat;

import dev.totum.samples.calculator.Expr.Divide;
import dev.totum.samples.calculator.Expr.Num;
import dev.totum.samples.calculator.Expr.Plus;
import dev.totum.samples.calculator.Expr.Times;
import dev.totum.samples.calculator.Value.Undefined;
import dev.totum.samples.calculator.Value.Whole;
import net.jqwik.api.Example;

class CalculatorTest {
  private static final Expr ONE = new Num(1);
  private static final Expr SIX = new Times(new Num(2), new Num(3));

  @Example
  void eachCalculatorAgreesWithTheOneBefore() {
    Expr sum = new Plus(ONE, new Plus(ONE, ONE));
    assertThat(AdditionEval.evaluate(sum)).isEqualTo(new Whole(3));
    assertThat(MultiplicationEval.evaluate(sum)).isEqualTo(new Whole(3));
    assertThat(DivisionEval.evaluate(sum)).isEqualTo(new Whole(3));
  }

  @Example
  void anOldEquationReachesANewOne() {
    assertThat(MultiplicationEval.evaluate(new Plus(SIX, ONE))).isEqualTo(new Whole(7));
    assertThat(DivisionEval.number(new Plus(SIX, ONE))).isEqualTo(7);
    assertThat(DivisionEval.evaluate(new Plus(new Divide(SIX, new Num(2)), ONE)))
        .isEqualTo(new Whole(4));
  }

  @Example
  void anUndefinedResultPassesThroughTheOldOperationsAtAnyDepth() {
    Expr expr = new Divide(ONE, new Num(0));
    for (int i = 0; i < 500_000; i++) {
      expr = new Plus(new Times(expr, ONE), ONE);
    }
    assertThat(DivisionEval.evaluate(expr)).isEqualTo(new Undefined());
    assertThat(ExprEval.isPolynomial(expr)).isFalse();
  }

  @Example
  void uncheckedCodeCanAskWhichLanguageAnExpressionIsIn() {
    assertThat(ExprEval.isSum(new Plus(ONE, ONE))).isTrue();
    assertThat(ExprEval.isSum(new Plus(ONE, SIX))).isFalse();
    assertThat(ExprEval.isPolynomial(new Plus(ONE, SIX))).isTrue();
  }
}
