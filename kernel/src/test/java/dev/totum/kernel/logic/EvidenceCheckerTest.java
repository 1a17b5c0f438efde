package dev.totum.kernel.logic;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Operator;
import dev.totum.kernel.core.Program;
import dev.totum.kernel.core.Scalar;
import dev.totum.kernel.limit.Limits;
import dev.totum.kernel.logic.Evidence.Assumed;
import dev.totum.kernel.symbolic.Types;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The search is not trusted, so each rule must refuse evidence that misapplies it. */
class EvidenceCheckerTest {
  private final Program program = new Program(List.of());
  private final Logic logic =
      new Logic(
          new Logic.Setting(program, new Behaviours(program), new Types(program), name -> true),
          Limits.STANDARD,
          false);
  private final Nodes nodes = logic.nodes();
  private final EvidenceChecker checker = new EvidenceChecker(logic);
  private final Node x = nodes.unknown("x", null);
  private final Node y = nodes.unknown("y", null);
  private final Node n = nodes.unknown("n", Scalar.INT);

  @Test
  void acceptsAProofFromItsFactsAndNoOthers() {
    Node fact = nodes.equal(box(x), box(y));
    Node goal = nodes.equal(x, y);
    Evidence same = new Evidence.Injectivity(given(box(x), box(y)), 0);
    Evidence proof =
        new Evidence.Transitivity(
            new Evidence.Congruence(goal.head(), List.of(same, new Evidence.Reflexivity(y))),
            new Evidence.Step(nodes.of(goal.head(), List.of(y, y))));

    checker.require(proof, List.of(fact), goal);
    assertThrows(IllegalArgumentException.class, () -> checker.require(proof, List.of(), goal));
    assertThrows(IllegalArgumentException.class, () -> checker.require(proof, List.of(fact), fact));
  }

  @Test
  void aNegatedFactIsNoFact() {
    Node fact = nodes.equal(x, y);
    Evidence absurd =
        new Evidence.Transitivity(
            new Evidence.Symmetry(new Assumed(fact, true)), new Assumed(fact, false));
    Node goal = nodes.constant(false);
    assertThrows(
        IllegalArgumentException.class,
        () -> checker.require(new Evidence.Symmetry(absurd), List.of(fact), goal));
  }

  @Test
  void findsTrueContradictions() {
    Node negative = nodes.exact(Operator.LESS_OR_EQUAL, n, nodes.constant(-1L));
    List<Evidence> numbers = List.of(new Assumed(negative, true), given(n, nodes.constant(0L)));
    for (Evidence evidence :
        List.of(
            new Evidence.Clash(given(box(x), nodes.constant("x"))),
            new Evidence.Cycle(List.of(given(x, box(y)), given(y, box(x)))),
            new Evidence.Arithmetic(numbers, false),
            new Evidence.Arithmetic(numbers, true))) {
      assertThat(checker.check(evidence).right().is(false)).isTrue();
      assertThat(checker.check(evidence).assumptions()).isNotEmpty();
    }
  }

  @Test
  void refusesEachRuleWhereItDoesNotApply() {
    Node call = nodes.of(new Head.Apply(null), List.of(x, y));
    Evidence clash = new Evidence.Clash(given(box(x), nodes.constant("x")));
    for (Evidence evidence :
        List.of(
            new Evidence.Transitivity(given(x, y), given(x, y)),
            new Evidence.Step(x),
            new Evidence.Promised(x),
            new Evidence.Reflection(new Assumed(nodes.equal(x, y), false)),
            new Evidence.Shape(new Assumed(nodes.equal(x, y), true)),
            new Evidence.Injectivity(given(call, nodes.of(call.head(), List.of(y, x))), 0),
            new Evidence.Clash(given(box(x), box(y))),
            new Evidence.Clash(given(box(x), y)),
            new Evidence.Cycle(List.of()),
            new Evidence.Cycle(List.of(given(x, box(y)))),
            new Evidence.Cycle(List.of(given(x, call))),
            new Evidence.Arithmetic(List.of(given(n, nodes.constant(0L))), false),
            new Evidence.Refutation(new Assumed(nodes.equal(x, y), true), given(x, y)),
            new Evidence.Refutation(new Assumed(x, true), clash))) {
      assertThrows(
          IllegalArgumentException.class, () -> checker.check(evidence), evidence::toString);
    }
  }

  private Node box(Node content) {
    return nodes.of(new Head.Construct(Name.of("Box"), false), List.of(content));
  }

  private Evidence given(Node left, Node right) {
    return new Evidence.Reflection(new Assumed(nodes.equal(left, right), true));
  }
}
