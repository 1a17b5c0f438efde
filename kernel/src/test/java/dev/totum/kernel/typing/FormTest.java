package dev.totum.kernel.typing;

import static com.google.common.truth.Truth.assertThat;
import static dev.totum.kernel.testing.Core.INT;
import static dev.totum.kernel.testing.Core.SET;
import static dev.totum.kernel.testing.Core.apply;
import static dev.totum.kernel.testing.Core.arrow;
import static dev.totum.kernel.testing.Core.at;
import static dev.totum.kernel.testing.Core.call;
import static dev.totum.kernel.testing.Core.jump;
import static dev.totum.kernel.testing.Core.lambda;
import static dev.totum.kernel.testing.Core.match;
import static dev.totum.kernel.testing.Core.nat;
import static dev.totum.kernel.testing.Core.number;
import static dev.totum.kernel.testing.Core.on;
import static dev.totum.kernel.testing.Core.operate;
import static dev.totum.kernel.testing.Core.pi;
import static dev.totum.kernel.testing.Core.type;
import static dev.totum.kernel.testing.Declarations.constructor;
import static dev.totum.kernel.testing.Declarations.naturals;

import dev.totum.kernel.core.Binder;
import dev.totum.kernel.core.Label;
import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Operator;
import dev.totum.kernel.core.Scalar;
import dev.totum.kernel.core.Span;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.problem.TypeProblem;
import dev.totum.kernel.problem.TypeProblem.Flaw;
import dev.totum.kernel.testing.Declarations;
import java.util.List;
import org.junit.jupiter.api.Test;

class FormTest {
  private final Binder x = Binder.of("x", INT);
  private final Label label = new Label("next");

  /** Mugda figure 3.6. */
  @Test
  void refusesAFieldThatRangesOverTypes() {
    Binder a = Binder.of("A", SET);
    Term identity = pi(a, arrow(a.use(), a.use()));
    assertThat(
            new Declarations()
                .data("V", constructor("v", type("V"), Binder.of("f", identity)))
                .problems())
        .containsExactly(new TypeProblem.TooLarge(at("v"), identity));
  }

  @Test
  void refusesTheUniverseAsAnArgument() {
    assertThat(
            naturals()
                .withVectors()
                .function("f", List.of(Binder.of("v", type("Vec", SET, nat(0)))), INT, number(0))
                .problems())
        .containsExactly(new TypeProblem.TooLarge(at("f"), SET));
  }

  @Test
  void refusesAConstructorThatFixesAParameter() {
    List<Binder> parameters = List.of(Binder.of("A", SET));
    Declarations program =
        new Declarations()
            .data("Box", parameters, List.of(), constructor("box", parameters, type("Box", INT)));
    assertThat(program.onlyProblem(TypeProblem.Malformed.class).flaw())
        .isEqualTo(Flaw.WRONG_CONSTRUCTOR_RESULT);
  }

  @Test
  void keepsControlInTailPosition() {
    assertThat(
            flaw(
                new Term.Let(x, new Term.If(Term.Literal.of(true), number(0), number(1)), x.use())))
        .isEqualTo(Flaw.NOT_IN_TAIL_POSITION);
  }

  @Test
  void hidesALabelFromItsOwnTarget() {
    assertThat(flaw(new Term.Join(label, List.of(), jump(label), jump(label))))
        .isEqualTo(Flaw.OUT_OF_SCOPE);
  }

  @Test
  void hidesALabelFromALambda() {
    assertThat(
            flaw(
                new Term.Join(
                    label, List.of(), number(0), apply(lambda(x, INT, jump(label)), number(0)))))
        .isEqualTo(Flaw.OUT_OF_SCOPE);
  }

  @Test
  void hidesTheVariablesOfAJoinsBodyFromItsTarget() {
    assertThat(
            flaw(new Term.Join(label, List.of(), x.use(), new Term.Let(x, number(0), jump(label)))))
        .isEqualTo(Flaw.OUT_OF_SCOPE);
  }

  @Test
  void bindsEachVariableOnce() {
    assertThat(flaw(new Term.Let(x, number(0), new Term.Let(x, number(1), x.use()))))
        .isEqualTo(Flaw.BOUND_TWICE);
  }

  @Test
  void refusesOtherMalformedTerms() {
    assertThat(flaw(call("add", nat(0)))).isEqualTo(Flaw.WRONG_NUMBER_OF_ARGUMENTS);
    assertThat(flaw(apply(number(0)))).isEqualTo(Flaw.NOT_A_FUNCTION);
    assertThat(flaw(match(number(0)))).isEqualTo(Flaw.NOT_DATA);
    assertThat(flaw(new Term.Throw(number(0), Span.NONE))).isEqualTo(Flaw.NOT_AN_EXCEPTION);
    assertThat(flaw(match(nat(0), on("zero", number(0)), on("zero", number(1)))))
        .isEqualTo(Flaw.REPEATED_CONSTRUCTOR);
    assertThat(flaw(match(nat(0), on("nil", number(0))))).isEqualTo(Flaw.FOREIGN_CONSTRUCTOR);
    assertThat(flaw(new Term.Field(nat(1), Name.of("succ"), 0))).isEqualTo(Flaw.NO_SUCH_FIELD);
    assertThat(flaw(Term.Literal.of(1L << 31, Scalar.INT))).isEqualTo(Flaw.WRONG_LITERAL);
    assertThat(flaw(operate(Operator.ADD, INT, number(0), Term.Literal.of(0, Scalar.LONG))))
        .isEqualTo(Flaw.WRONG_OPERANDS);
    assertThat(flaw(new Term.Convert(Term.Literal.of(0, Scalar.LONG), INT)))
        .isEqualTo(Flaw.WRONG_CONVERSION);
  }

  private static Flaw flaw(Term body) {
    return naturals()
        .withVectors()
        .function("f", List.of(), INT, body)
        .onlyProblem(TypeProblem.Malformed.class)
        .flaw();
  }
}
