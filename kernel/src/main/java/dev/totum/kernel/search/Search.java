package dev.totum.kernel.search;

import dev.totum.kernel.logic.Evidence;
import dev.totum.kernel.logic.EvidenceChecker;
import dev.totum.kernel.logic.Head;
import dev.totum.kernel.logic.Logic;
import dev.totum.kernel.logic.Node;
import dev.totum.kernel.search.Graph.Entry;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * Proves a goal by refuting its negation. It evaluates, rewrites, and tells cases apart where a
 * test is stuck. It never takes data apart by itself, and never does induction.
 */
public final class Search {
  /** Enough for most proofs, and reached quickly by an evaluation that never ends. */
  static final int SHALLOW = 48;

  private static final int DEEP = 1000;
  private static final int LAST_SPLIT_GENERATION = 4;
  private static final int MOST_NESTED_SPLITS = 24;

  /** A proposition that has some truth. */
  private record Given(Node proposition, boolean truth, Evidence evidence, int generation) {}

  private final Logic logic;
  private final EvidenceChecker checker;
  private int generations = SHALLOW;
  private boolean cutShort;
  private boolean cutShortAtOnce;

  private Search(Logic logic) {
    this.logic = logic;
    this.checker = new EvidenceChecker(logic);
  }

  /** Evidence that the goal equals true. An endless evaluation exhausts the budget. */
  public static Optional<Evidence> prove(Logic logic, Collection<Node> facts, Node goal) {
    if (goal.is(true)) {
      return Optional.of(new Evidence.Reflexivity(goal));
    }
    List<Given> given = new ArrayList<>();
    var negated = new Evidence.Assumed(goal, false);
    given.add(new Given(goal, false, negated, 0));
    facts.forEach(fact -> given.add(new Given(fact, true, new Evidence.Assumed(fact, true), 0)));
    Search search = new Search(logic);
    Optional<Evidence> refuted = search.refute(given, 0);
    if (refuted.isEmpty() && search.cutShort) {
      // If only one case of several runs on and on, the goal is more likely false than large.
      search.generations = search.cutShortAtOnce ? Integer.MAX_VALUE : DEEP;
      refuted = search.refute(given, 0);
    }
    return refuted.map(contradiction -> new Evidence.Refutation(negated, contradiction));
  }

  private Optional<Evidence> refute(List<Given> outer, int depth) {
    List<Given> given = new ArrayList<>(outer);
    Saturation saturation = new Saturation(logic, generations);
    Graph graph = saturation.graph;
    given.forEach(each -> tell(graph, each));
    while (true) {
      Inequalities inequalities = new Inequalities(logic, saturation);
      Optional<Evidence> found = saturation.run().or(inequalities::contradiction);
      cutShort |= saturation.wasCutShort();
      cutShortAtOnce |= saturation.wasCutShort() && depth == 0 && given.size() == outer.size();
      if (found.isPresent()) {
        return found;
      }
      Entry test = depth < MOST_NESTED_SPLITS ? stuckTest(graph).orElse(null) : null;
      // The tests that are written come first, since they are few, and often all that it takes.
      if ((test == null || test.generation > 0) && inequalities.equateArguments()) {
        continue;
      }
      if (test == null) {
        return Optional.empty();
      }
      var assumed = new Evidence.Assumed(test.node, true);
      given.add(new Given(test.node, true, assumed, test.generation));
      Optional<Evidence> inner = refute(given, depth + 1);
      if (inner.isEmpty() || !checker.check(inner.get()).assumptions().contains(assumed)) {
        return inner;
      }
      Evidence otherwise = new Evidence.Refutation(assumed, inner.get());
      given.set(given.size() - 1, new Given(test.node, false, otherwise, test.generation));
      tell(graph, given.getLast());
    }
  }

  private void tell(Graph graph, Given given) {
    graph.equate(
        given.proposition, logic.nodes().constant(given.truth), given.evidence, given.generation);
  }

  private static Optional<Entry> stuckTest(Graph graph) {
    return graph.entries().stream()
        .filter(entry -> entry.node.head() instanceof Head.Choice && !entry.redundant)
        .filter(entry -> entry.generation <= LAST_SPLIT_GENERATION)
        .map(entry -> graph.entry(entry.node.argument(0)))
        .filter(test -> test.node.isBoolean() && test.group.form == null)
        .filter(test -> !(test.node.head() instanceof Head.Is) || test.generation == 0)
        .min(Comparator.comparingInt(test -> test.generation));
  }
}
