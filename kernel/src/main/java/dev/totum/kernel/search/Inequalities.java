package dev.totum.kernel.search;

import dev.totum.kernel.logic.Evidence;
import dev.totum.kernel.logic.Head;
import dev.totum.kernel.logic.Logic;
import dev.totum.kernel.logic.Node;
import dev.totum.kernel.logic.Numbers;
import dev.totum.kernel.search.Graph.Entry;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Picks out what a graph knows of integers, and asks the decision procedure about it. */
final class Inequalities {
  private static final int MOST_EQUATIONS_TO_THIN = 24;
  private static final int LAST_PAIRED_GENERATION = 2;
  private static final int MOST_PAIRS = 32;

  private record Equation(Node left, Node right, Evidence evidence) {}

  private final Logic logic;
  private final Graph graph;

  private final Saturation saturation;

  Inequalities(Logic logic, Saturation saturation) {
    this.logic = logic;
    this.saturation = saturation;
    this.graph = saturation.graph;
  }

  Optional<Evidence> contradiction() {
    return refute(equations(List.of()));
  }

  /**
   * Makes two calls equal whose integer arguments are, such as {@code f(n + 1 - 1)} and {@code
   * f(n)}. False if there are none.
   */
  boolean equateArguments() {
    for (List<Node> pair : pairs()) {
      Node equal = logic.nodes().of(new Head.Equal(), pair);
      var differ = new Evidence.Assumed(equal, false);
      List<Equation> known = equations(pair);
      known.add(new Equation(equal, logic.nodes().constant(false), differ));
      Optional<Evidence> refuted = refute(known);
      if (refuted.isPresent()) {
        Evidence same = new Evidence.Reflection(new Evidence.Refutation(differ, refuted.get()));
        graph.equate(pair.getFirst(), pair.getLast(), same, 0);
        return true;
      }
    }
    return false;
  }

  private List<List<Node>> pairs() {
    Map<List<Object>, List<Node>> alike = new HashMap<>();
    Set<List<Node>> pairs = new LinkedHashSet<>();
    for (Entry entry : graph.entries()) {
      Node node = entry.node;
      if (entry.redundant
          || entry.generation > LAST_PAIRED_GENERATION
          || !(node.head() instanceof Head.Call || node.head() instanceof Head.Defined)) {
        continue;
      }
      List<Object> key = new ArrayList<>(List.of(node.head()));
      node.arguments().forEach(each -> key.add(each.isIntegral() ? "" : graph.entry(each).group));
      List<Node> others = alike.computeIfAbsent(key, absent -> new ArrayList<>());
      for (Node other : others.subList(0, Math.min(others.size(), MOST_PAIRS))) {
        for (int i = 0; i < node.arguments().size(); i++) {
          Node left = other.argument(i);
          Node right = node.argument(i);
          if (!graph.areEqual(left, right)
              && (graph.form(left) == null || graph.form(right) == null)) {
            pairs.add(List.of(left, right));
          }
        }
      }
      others.add(node);
    }
    return pairs.stream().limit(MOST_PAIRS).toList();
  }

  private List<Equation> equations(List<Node> asked) {
    List<Equation> comparisons = new ArrayList<>();
    Set<Node> used = new LinkedHashSet<>(asked);
    for (Entry entry : graph.entries()) {
      Node node = entry.node;
      // An evaluation that was cut short leaves a long chain of sums, which says nothing.
      if (entry.reduced
          || entry.redundant
          || (saturation.wasCutShort() && entry.generation > LAST_PAIRED_GENERATION)) {
        continue;
      }
      Node truth = Numbers.compares(node) ? graph.form(node) : null;
      if (truth != null) {
        comparisons.add(new Equation(node, truth, graph.explain(node, truth)));
        node.arguments().forEach(operand -> use(operand, used));
      } else if (isOperation(node) && entry.group.members.size() > 1) {
        use(node, used);
      }
    }
    Map<Graph.Group, Node> anchors = new LinkedHashMap<>();
    List<Equation> all = new ArrayList<>();
    for (Node node : used) {
      Node anchor = anchors.computeIfAbsent(graph.entry(node).group, group -> anchor(group, node));
      if (!anchor.equals(node)) {
        all.add(new Equation(node, anchor, graph.explain(node, anchor)));
      }
    }
    all.addAll(comparisons);
    // Plain bounds come first, since they can rule out the overflows in the rest.
    all.sort(Comparator.comparing(each -> mayOverflow(each.left) || mayOverflow(each.right)));
    return all;
  }

  /** The member that says the most: a literal, or else one with a range. */
  private static Node anchor(Graph.Group group, Node first) {
    return group.form != null
        ? group.form.node
        : group.members.stream()
            .map(member -> member.node)
            .filter(node -> first.scalar() == null && node.isIntegral())
            .findFirst()
            .orElse(first);
  }

  private static void use(Node node, Set<Node> used) {
    if (used.add(node) && isOperation(node)) {
      node.arguments().forEach(operand -> use(operand, used));
    }
  }

  private static boolean mayOverflow(Node node) {
    return isOperation(node)
        || (Numbers.compares(node)
            && node.arguments().stream().anyMatch(Inequalities::isOperation));
  }

  private static boolean isOperation(Node node) {
    return node.head() instanceof Head.Operate operate && operate.isIntegral() && node.isIntegral();
  }

  private Optional<Evidence> refute(List<Equation> equations) {
    boolean computes =
        graph.entries().stream()
            .anyMatch(entry -> !entry.reduced && !entry.redundant && isOperation(entry.node));
    return refute(equations, false).or(() -> computes ? refute(equations, true) : Optional.empty());
  }

  /** Evidence that rests on less spares the search case distinctions. */
  private Optional<Evidence> refute(List<Equation> equations, boolean modular) {
    List<Equation> core = contradictoryPrefix(equations, modular);
    for (int i = core.size() - 2; i >= 0 && core.size() <= MOST_EQUATIONS_TO_THIN; i--) {
      List<Equation> fewer = new ArrayList<>(core);
      fewer.remove(i);
      if (contradictoryPrefix(fewer, modular).size() == fewer.size()) {
        core = fewer;
      }
    }
    return core.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Evidence.Arithmetic(core.stream().map(Equation::evidence).toList(), modular));
  }

  /** Empty if there is none. */
  private List<Equation> contradictoryPrefix(List<Equation> equations, boolean modular) {
    Numbers numbers = new Numbers(logic, modular);
    for (int i = 0; i < equations.size(); i++) {
      if (numbers.refutes(equations.get(i).left, equations.get(i).right)) {
        return equations.subList(0, i + 1);
      }
    }
    return List.of();
  }
}
