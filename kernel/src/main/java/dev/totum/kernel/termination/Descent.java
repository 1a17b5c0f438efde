package dev.totum.kernel.termination;

import dev.totum.kernel.arithmetic.Linear;
import dev.totum.kernel.limit.Budget;
import dev.totum.kernel.sizechange.Edge;
import dev.totum.kernel.sizechange.Matrix;
import dev.totum.kernel.sizechange.SizeChange;
import dev.totum.kernel.symbolic.Head;
import dev.totum.kernel.symbolic.Symbols;
import dev.totum.kernel.symbolic.Transition;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** Looks for measures that fall along every endless chain of transitions, cheap ones first. */
final class Descent {
  private final Symbols symbols;
  private final SizeChange sizeChange;

  Descent(Symbols symbols, Budget matrices) {
    this.symbols = symbols;
    this.sizeChange = new SizeChange(matrices, symbols.budget());
  }

  /**
   * The cycles for which it finds none. Each ends in the call to blame, and passes through no call
   * that an earlier one blames.
   */
  List<List<Transition>> endlessCycles(List<Transition> all, Map<Head, List<Linear>> written) {
    Measures measures = new Measures(symbols, all);
    if (sizeChange
        .endlessCycle(edges(all, head -> written.getOrDefault(head, measures.plain(head))))
        .isEmpty()) {
      return List.of();
    }
    measures.widen(written);
    List<Transition> transitions = Continuation.of(all);
    List<Edge> edges =
        edges(
            transitions,
            head ->
                Stream.concat(
                        written.getOrDefault(head, List.of()).stream(), measures.all(head).stream())
                    .toList());
    List<List<Transition>> cycles = new ArrayList<>();
    while (true) {
      Optional<List<Edge>> found = sizeChange.endlessCycle(edges);
      if (found.isEmpty()) {
        return cycles;
      }
      List<Transition> cycle =
          blameLast(found.get()).stream().map(edge -> transitions.get(edge.label())).toList();
      cycles.add(cycle);
      edges.removeIf(edge -> transitions.get(edge.label()).span().equals(cycle.getLast().span()));
    }
  }

  private static List<Edge> edges(
      List<Transition> transitions, Function<Head, List<Linear>> proposal) {
    Map<Head, Integer> nodes = new HashMap<>();
    Map<Head, List<Linear>> measures = new HashMap<>();
    Set<List<Object>> seen = new HashSet<>();
    List<Edge> edges = new ArrayList<>();
    for (int label = 0; label < transitions.size(); label++) {
      Transition transition = transitions.get(label);
      int source = nodes.computeIfAbsent(transition.source(), head -> nodes.size());
      int target = nodes.computeIfAbsent(transition.target(), head -> nodes.size());
      List<Linear> before = measures.computeIfAbsent(transition.source(), proposal);
      List<Linear> after = measures.computeIfAbsent(transition.target(), proposal);
      for (Matrix change : Changes.of(transition, before, after)) {
        if (seen.add(List.of(source, target, transition.span(), change))) {
          edges.add(new Edge(source, target, change, label));
        }
      }
    }
    return edges;
  }

  /** Turns a cycle so that it ends in the call that does most harm, the last of them in a tie. */
  private static List<Edge> blameLast(List<Edge> cycle) {
    int worst = 0;
    for (int i = 1; i < cycle.size(); i++) {
      if (harm(cycle.get(i).change()) >= harm(cycle.get(worst).change())) {
        worst = i;
      }
    }
    List<Edge> turned = new ArrayList<>(cycle);
    Collections.rotate(turned, cycle.size() - 1 - worst);
    return turned;
  }

  /** Negative if something gets smaller, zero if something gets no larger, otherwise positive. */
  private static int harm(Matrix change) {
    int least = Matrix.UNRELATED;
    for (int row = 0; row < change.rows(); row++) {
      for (int column = 0; column < change.columns(); column++) {
        least = Math.min(least, change.at(row, column));
      }
    }
    return Integer.signum(least);
  }
}
