package dev.totum.kernel.logic;

import dev.totum.kernel.logic.Evidence.Assumed;
import java.util.Collection;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;

/** Checks evidence, one rule at a time and without any search. */
public final class EvidenceChecker {
  /** An equation that holds under some assumptions. */
  public record Theorem(Node left, Node right, Set<Assumed> assumptions) {}

  private final Logic logic;
  private final Nodes nodes;
  private final IdentityHashMap<Evidence, Theorem> checked = new IdentityHashMap<>();

  public EvidenceChecker(Logic logic) {
    this.logic = logic;
    this.nodes = logic.nodes();
  }

  /**
   * Throws {@link IllegalArgumentException} unless it shows that the goal follows from the facts.
   */
  public void require(Evidence evidence, Collection<Node> facts, Node goal) {
    Theorem theorem = check(evidence);
    demand(theorem.left.equals(goal) && theorem.right.is(true), evidence);
    for (Assumed assumed : theorem.assumptions) {
      demand(assumed.truth() && facts.contains(assumed.proposition()), evidence);
    }
  }

  /** What it shows. Throws {@link IllegalArgumentException} if a rule is misapplied. */
  public Theorem check(Evidence evidence) {
    Theorem theorem = checked.get(evidence);
    if (theorem == null) {
      logic.budget().spend();
      theorem = conclude(evidence);
      checked.put(evidence, theorem);
    }
    return theorem;
  }

  private Theorem conclude(Evidence evidence) {
    return switch (evidence) {
      case Assumed assumed ->
          new Theorem(assumed.proposition(), nodes.constant(assumed.truth()), Set.of(assumed));
      case Evidence.Reflexivity(var node) -> from(List.of(), node, node);
      case Evidence.Symmetry(var equation) -> {
        Theorem given = check(equation);
        yield from(List.of(given), /* left= */ given.right, /* right= */ given.left);
      }
      case Evidence.Transitivity(var first, var second) -> {
        List<Theorem> given = List.of(check(first), check(second));
        demand(given.getFirst().right.equals(given.getLast().left), evidence);
        yield from(given, given.getFirst().left, given.getLast().right);
      }
      case Evidence.Congruence(var head, var arguments) -> {
        List<Theorem> given = check(arguments);
        yield from(
            given,
            nodes.of(head, given.stream().map(Theorem::left).toList()),
            nodes.of(head, given.stream().map(Theorem::right).toList()));
      }
      case Evidence.Step(var node) ->
          from(
              List.of(), node, new Reductions(logic).step(node).orElseThrow(() -> wrong(evidence)));
      case Evidence.Promised(var call) ->
          from(
              List.of(),
              logic.definitions().promise(call).orElseThrow(() -> wrong(evidence)),
              nodes.constant(true));
      case Evidence.Reflection(var holds) -> {
        Theorem given = check(holds);
        demand(given.left.head() instanceof Head.Equal && given.right.is(true), evidence);
        yield from(List.of(given), given.left.argument(0), given.left.argument(1));
      }
      case Evidence.Shape(var holds) -> {
        Theorem given = check(holds);
        if (!(given.left.head() instanceof Head.Is(var constructor) && given.right.is(true))) {
          throw wrong(evidence);
        }
        Node value = given.left.argument(0);
        yield from(List.of(given), value, nodes.shape(constructor, value));
      }
      case Evidence.Injectivity(var equation, int index) -> {
        Theorem given = check(equation);
        demand(given.left.isForm() && given.left.head().equals(given.right.head()), evidence);
        yield from(List.of(given), given.left.argument(index), given.right.argument(index));
      }
      case Evidence.Clash(var equation) -> {
        Theorem given = check(equation);
        demand(given.left.isForm() && given.right.isForm(), evidence);
        demand(!given.left.head().equals(given.right.head()), evidence);
        yield contradiction(List.of(given));
      }
      case Evidence.Cycle(var links) -> {
        List<Theorem> given = check(links);
        demand(!given.isEmpty(), evidence);
        for (int i = 0; i < given.size(); i++) {
          Node whole = given.get(i).right;
          Node part = given.get((i + 1) % given.size()).left;
          demand(whole.isForm() && whole.arguments().contains(part), evidence);
        }
        yield contradiction(given);
      }
      case Evidence.Arithmetic(var equations, boolean modular) -> {
        List<Theorem> given = check(equations);
        Numbers numbers = new Numbers(logic, modular);
        demand(given.stream().anyMatch(each -> numbers.refutes(each.left, each.right)), evidence);
        yield contradiction(given);
      }
      case Evidence.Refutation(var assumed, var contradiction) -> {
        Theorem given = check(contradiction);
        demand(given.left.is(true) && given.right.is(false), evidence);
        demand(assumed.proposition().isBoolean(), evidence);
        Set<Assumed> open = new HashSet<>(given.assumptions);
        open.remove(assumed);
        yield new Theorem(assumed.proposition(), nodes.constant(!assumed.truth()), open);
      }
    };
  }

  private List<Theorem> check(List<Evidence> all) {
    return all.stream().map(this::check).toList();
  }

  private Theorem contradiction(List<Theorem> premises) {
    return from(premises, nodes.constant(true), nodes.constant(false));
  }

  private static Theorem from(List<Theorem> premises, Node left, Node right) {
    Set<Assumed> all = Set.of();
    for (Theorem premise : premises) {
      if (premise.assumptions.containsAll(all)) {
        all = premise.assumptions;
      } else if (!all.containsAll(premise.assumptions)) {
        all = new HashSet<>(all);
        all.addAll(premise.assumptions);
      }
    }
    return new Theorem(left, right, all);
  }

  private static void demand(boolean holds, Evidence evidence) {
    if (!holds) {
      throw wrong(evidence);
    }
  }

  private static IllegalArgumentException wrong(Evidence evidence) {
    return new IllegalArgumentException(
        "a proof misapplies " + evidence.getClass().getSimpleName());
  }
}
