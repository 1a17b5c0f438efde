package dev.totum.kernel.termination;

import dev.totum.kernel.arithmetic.Linear;
import dev.totum.kernel.core.Span;
import dev.totum.kernel.limit.Budget;
import dev.totum.kernel.sizechange.Edge;
import dev.totum.kernel.sizechange.Matrix;
import dev.totum.kernel.sizechange.SizeChange;
import dev.totum.kernel.symbolic.Head;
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
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Looks for measures that fall along every endless chain of some transitions, cheap ones first. */
final class Descent {
  private final SizeChange sizeChange;
  private final List<Transition> transitions;

  /** Empty if the cheap measures were enough. */
  private final List<Edge> edges;

  Descent(
      List<Transition> all, Map<Head, List<Linear>> written, Measures measures, Budget matrices) {
    sizeChange = new SizeChange(matrices, measures.symbols.budget());
    measures.consider(all);
    if (sizeChange
        .endlessCycle(edges(all, head -> written.getOrDefault(head, measures.plain(head))))
        .isEmpty()) {
      transitions = List.of();
      edges = List.of();
      return;
    }
    measures.widen(written);
    transitions = Continuation.of(all);
    edges =
        sizeChange.unresolved(
            edges(
                transitions,
                head ->
                    Stream.concat(
                            written.getOrDefault(head, List.of()).stream(),
                            measures.all(head).stream())
                        .toList()));
  }

  /** The calls that an endless path may make again and again, as far as is known. */
  Set<Transition.Site> suspects() {
    return edges.stream()
        .map(edge -> transitions.get(edge.label()).site())
        .collect(Collectors.toSet());
  }

  /**
   * The cycles along which no measure falls. Each ends in the call to blame, and passes through no
   * call that an earlier one blames.
   */
  List<List<Transition>> endlessCycles() {
    List<Edge> left = new ArrayList<>(edges);
    List<List<Transition>> cycles = new ArrayList<>();
    while (true) {
      Optional<List<Edge>> found = sizeChange.endlessCycle(left);
      if (found.isEmpty()) {
        return cycles;
      }
      List<Transition> cycle =
          endInSource(
              blameLast(found.get()).stream().map(edge -> transitions.get(edge.label())).toList());
      cycles.add(cycle);
      left.removeIf(edge -> transitions.get(edge.label()).site().equals(cycle.getLast().site()));
    }
  }

  private static List<Edge> edges(
      List<Transition> transitions, Function<Head, List<Linear>> proposal) {
    Map<Transition.Node, Integer> nodes = new HashMap<>();
    Map<Head, List<Linear>> measures = new HashMap<>();
    Set<List<Object>> seen = new HashSet<>();
    List<Edge> edges = new ArrayList<>();

    for (int label = 0; label < transitions.size(); label++) {
      Transition transition = transitions.get(label);
      int source = nodes.computeIfAbsent(transition.from(), node -> nodes.size());
      int target = nodes.computeIfAbsent(transition.to(), node -> nodes.size());
      List<Linear> before = measures.computeIfAbsent(transition.source(), proposal);
      List<Linear> after = measures.computeIfAbsent(transition.target(), proposal);
      for (Matrix change : Changes.of(transition, before, after)) {
        if (seen.add(List.of(source, target, transition.site(), change))) {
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

  /** A call that nobody wrote is blamed on the one that led to it. */
  private static List<Transition> endInSource(List<Transition> cycle) {
    List<Transition> turned = new ArrayList<>(cycle);
    for (int i = 0; i < cycle.size() && turned.getLast().span().equals(Span.NONE); i++) {
      Collections.rotate(turned, 1);
    }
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
