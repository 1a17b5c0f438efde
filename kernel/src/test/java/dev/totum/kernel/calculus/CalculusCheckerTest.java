package dev.totum.kernel.calculus;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.totum.kernel.calculus.Expression.Application;
import dev.totum.kernel.calculus.Expression.Binding;
import dev.totum.kernel.calculus.Expression.Fold;
import dev.totum.kernel.calculus.Expression.Quantifier;
import dev.totum.kernel.calculus.Expression.Unfold;
import dev.totum.kernel.calculus.Expression.Use;
import dev.totum.kernel.core.Variable;
import dev.totum.kernel.limit.Budget;
import dev.totum.kernel.limit.Limit;
import dev.totum.kernel.limit.Limits;
import java.util.List;
import org.junit.jupiter.api.Test;

class CalculusCheckerTest {
  private final Budget budget = Limits.STANDARD.budget(Limit.EVALUATION_STEPS);
  private final Use a = new Use(new Variable("A"));
  private final Use x = new Use(new Variable("x"));
  private final Use y = new Use(new Variable("y"));
  private final Expression redex = new Application(lambda(y, Expression.TYPE, y), a);

  @Test
  void takesAStepOnlyAtACast() {
    assertThat(type(new Unfold(new Fold(redex, x)))).isEqualTo("(A : *) -> A -> A");
    assertThat(refusal(new Application(lambda(y, redex, y), x)))
        .isEqualTo("A is not (\\(y : *) -> y) A");
  }

  @Test
  void takesOneStepAndNoMore() {
    assertThat(refusal(new Fold(new Application(lambda(y, Expression.TYPE, y), redex), x)))
        .startsWith("A is not");
    assertThat(refusal(new Unfold(x))).isEqualTo("A does not reduce");
  }

  @Test
  void checksATypeThatReducesForEver() {
    Expression endless = new Binding(Quantifier.MU, y.variable(), Expression.TYPE, y);
    Use z = new Use(new Variable("z"));
    assertThat(type(lambda(z, endless, new Unfold(new Unfold(z)))))
        .isEqualTo("(A : *) -> A -> (mu (y : *) -> y) -> mu (y : *) -> y");
  }

  @Test
  void typesTheHungryFunction() {
    Expression hungry =
        new Binding(Quantifier.MU, y.variable(), Expression.TYPE, Fixpoint.arrow(a, y));
    Expression eats = Fixpoint.arrow(a, hungry);
    Use f = new Use(new Variable("f"));
    Expression eater =
        Expression.apply(
            Fixpoint.definition(),
            List.of(
                eats,
                lambda(f, eats, lambda(new Use(new Variable("food")), a, new Fold(hungry, f)))));
    assertThat(type(new Application(new Unfold(new Application(eater, x)), x)))
        .isEqualTo("(A : *) -> A -> mu (y : *) -> A -> y");
  }

  @Test
  void reducesByName() {
    Expression loop = Expression.apply(Fixpoint.definition(), List.of(a, lambda(y, a, y)));
    assertThat(new Reduction(budget).step(new Application(lambda(y, a, x), loop))).hasValue(x);
  }

  private String type(Expression body) {
    return CalculusPrinter.print(
        new CalculusChecker(budget).infer(lambda(a, Expression.TYPE, lambda(x, a, body))));
  }

  private String refusal(Expression body) {
    return assertThrows(CalculusChecker.Untypable.class, () -> type(body)).getMessage();
  }

  private static Expression lambda(Use variable, Expression type, Expression body) {
    return new Binding(Quantifier.LAMBDA, variable.variable(), type, body);
  }
}
