package dev.totum.kernel.positivity;

import static com.google.common.truth.Truth.assertThat;
import static dev.totum.kernel.testing.Core.SET;
import static dev.totum.kernel.testing.Core.apply;
import static dev.totum.kernel.testing.Core.arrow;
import static dev.totum.kernel.testing.Core.at;
import static dev.totum.kernel.testing.Core.call;
import static dev.totum.kernel.testing.Core.match;
import static dev.totum.kernel.testing.Core.on;
import static dev.totum.kernel.testing.Core.type;
import static dev.totum.kernel.testing.Declarations.NAT;
import static dev.totum.kernel.testing.Declarations.constructor;
import static dev.totum.kernel.testing.Declarations.naturals;

import dev.totum.kernel.core.Binder;
import dev.totum.kernel.core.Declaration;
import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.problem.PositivityProblem;
import dev.totum.kernel.problem.PositivityProblem.CanBe;
import dev.totum.kernel.problem.PositivityProblem.Holds;
import dev.totum.kernel.problem.PositivityProblem.Position;
import dev.totum.kernel.testing.Declarations;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class PositivityTest {
  private static final Term.NamedType TERM = type("Term");

  private final Binder a = Binder.of("A", SET);
  private final Declarations program = naturals();

  /** Mugda figure 3.12. */
  @Test
  void refusesTheUntypedLambdaCalculus() {
    Term function = arrow(TERM, TERM);
    Binder x = Binder.of("x", TERM);
    Binder f = Binder.of("f", function);
    holding(function)
        .function("self", List.of(x), TERM, match(x.use(), on("abs", apply(f.use(), x.use()), f)));
    PositivityProblem problem = program.onlyProblem(PositivityProblem.class);
    assertThat(problem.span()).isEqualTo(at("abs"));
    assertThat(problem.path())
        .containsExactly(
            new Holds(Name.of("abs"), "body", function, Name.of("Term")),
            new CanBe(Name.of("Term"), Name.of("abs")))
        .inOrder();
    assertThat(program.check().checked().contains(Name.of("self"))).isFalse();
  }

  /** Mugda figure 3.13. */
  @Test
  void refusesRecursionThroughANegativeParameter() {
    wrapper("Fun", arrow(a.use(), a.use()));
    assertThat(holding(type("Fun", TERM)).onlyProblem(PositivityProblem.class).span())
        .isEqualTo(at("abs"));
  }

  @Test
  void acceptsRecursionThroughAPositiveParameterAndRightOfAnArrow() {
    wrapper("Sequence", arrow(NAT, a.use()));
    assertThat(holding(type("Sequence", type("Sequence", TERM))).problems()).isEmpty();
  }

  @Test
  void refusesADoubleNegation() {
    assertThat(
            holding(arrow(arrow(TERM, NAT), NAT)).onlyProblem(PositivityProblem.class).position())
        .isEqualTo(Position.NEGATIVE);
  }

  @Test
  void acceptsANestedType() {
    assertThat(wrapper("Bush", type("Bush", type("Bush", a.use()))).problems()).isEmpty();
  }

  @Test
  void infersPolarityThroughAParameterThatChangesPlaces() {
    Binder b = Binder.of("B", SET);
    List<Binder> both = List.of(a, b);
    Term.NamedType swap = type("Swap", a.use(), b.use());
    program.data(
        "Swap",
        both,
        List.of(),
        constructor("test", both, swap, Binder.of("f", arrow(a.use(), NAT))),
        constructor("swap", both, swap, Binder.of("other", type("Swap", b.use(), a.use()))));
    assertThat(program.problems()).isEmpty();
    assertThat(holding(type("Swap", NAT, TERM)).onlyProblem(PositivityProblem.class).span())
        .isEqualTo(at("abs"));
  }

  @Test
  void refusesRecursionThroughAFunctionOnTypes() {
    program.function("Not", List.of(a), SET, arrow(a.use(), NAT));
    assertThat(holding(call("Not", TERM)).onlyProblem(PositivityProblem.class).span())
        .isEqualTo(at("abs"));
  }

  @Test
  void refusesRecursionThroughAnUnknownOpaqueType() {
    program.add(
        new Declaration.OpaqueType(Name.of("Cell"), List.of(a), null, Set.of(), List.of(), false));
    assertThat(holding(type("Cell", TERM)).onlyProblem(PositivityProblem.class).position())
        .isEqualTo(Position.HIDDEN);
  }

  private Declarations wrapper(String name, Term field) {
    return program.data(
        name,
        List.of(a),
        List.of(),
        constructor("wrap", List.of(a), type(name, a.use()), Binder.of("value", field)));
  }

  private Declarations holding(Term field) {
    return program.data("Term", constructor("abs", TERM, Binder.of("body", field)));
  }
}
