package dev.totum.kernel.positivity;

import dev.totum.kernel.graph.Components;
import dev.totum.kernel.positivity.Containment.Edge;
import dev.totum.kernel.positivity.Containment.Node;
import dev.totum.kernel.problem.PositivityProblem.Position;
import dev.totum.kernel.problem.PositivityProblem.Step;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;

/** The cycles among some of the edges of a containment graph. */
final class Cycles {
  private record Arrival(Node from, Edge edge) {}

  private final Containment graph;
  private final Predicate<Edge> counts;
  private final Map<Node, List<Node>> components = new HashMap<>();

  Cycles(Containment graph, Predicate<Edge> counts) {
    this.graph = graph;
    this.counts = counts;
    for (List<Node> component :
        Components.of(graph.nodes(), node -> from(node).stream().map(Edge::to).toList())) {
      component.forEach(node -> components.put(node, component));
    }
  }

  /** The nodes that are on a cycle with this one, and itself. */
  List<Node> around(Node node) {
    return components.getOrDefault(node, List.of(node));
  }

  /** A shortest way back to the node, after the first edge in this position that has one. */
  Optional<List<Step>> through(Node node, Position position) {
    return from(node).stream()
        .filter(
            edge ->
                edge.position() == position
                    && around(edge.to()).getFirst().equals(around(node).getFirst()))
        .findFirst()
        .map(edge -> close(node, edge));
  }

  private List<Step> close(Node start, Edge first) {
    Map<Node, Arrival> arrivals = new HashMap<>(Map.of(first.to(), new Arrival(start, first)));
    Deque<Node> pending = new ArrayDeque<>(List.of(first.to()));
    while (!arrivals.containsKey(start)) {
      Node next = pending.remove();
      for (Edge edge : from(next)) {
        if (arrivals.putIfAbsent(edge.to(), new Arrival(next, edge)) == null) {
          pending.add(edge.to());
        }
      }
    }
    List<Step> steps = new ArrayList<>();
    Node node = start;
    do {
      Arrival arrival = Objects.requireNonNull(arrivals.get(node));
      steps.add(arrival.edge().step());
      node = arrival.from();
    } while (!node.equals(start));
    return List.copyOf(steps.reversed());
  }

  private List<Edge> from(Node node) {
    return graph.from(node).stream().filter(counts).toList();
  }
}
