package dev.totum.kernel.sizechange;

import dev.totum.kernel.limit.Budget;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Composes the changes along all paths from one node.
 *
 * <p>Finitely many matrices describe all paths. By Ramsey's theorem, a path that returns to the
 * node for ever ends in a row of cycles that one matrix describes; if that matrix descends, there
 * is no such path. A matrix that implies another is dropped, as the other describes its paths too.
 */
final class Closure {
  private final Map<Integer, List<Edge>> outgoing;
  private final Budget matrices;
  private final Budget steps;
  private final Map<Integer, Set<Matrix>> weakest = new HashMap<>();
  private final Deque<Path> pending = new ArrayDeque<>();

  private record Path(@Nullable Path before, Edge last, Matrix change) {
    List<Edge> edges() {
      Deque<Edge> edges = new ArrayDeque<>();
      for (Path path = this; path != null; path = path.before) {
        edges.push(path.last);
      }
      return List.copyOf(edges);
    }
  }

  Closure(List<Edge> edges, Budget matrices, Budget steps) {
    this.outgoing = Edge.by(Edge::source, edges);
    this.matrices = matrices;
    this.steps = steps;
  }

  /** Searches breadth first, so the cycle that it finds is a short one. */
  Optional<List<Edge>> endlessCycleAt(int root) {
    outgoing
        .getOrDefault(root, List.of())
        .forEach(edge -> add(new Path(null, edge, edge.change())));
    while (!pending.isEmpty()) {
      Path path = pending.remove();
      int end = path.last.target();
      if (end == root && !path.change.descends()) {
        return Optional.of(path.edges());
      }
      if (weakestAt(end).contains(path.change)) {
        for (Edge edge : outgoing.getOrDefault(end, List.of())) {
          steps.spend(1 + (long) path.change.rows() * path.change.columns());
          add(new Path(path, edge, path.change.then(edge.change())));
        }
      }
    }
    return Optional.empty();
  }

  private void add(Path path) {
    Set<Matrix> known = weakestAt(path.last.target());
    steps.spend(known.size());
    if (known.stream().noneMatch(path.change::implies)) {
      matrices.spend();
      known.removeIf(other -> other.implies(path.change));
      known.add(path.change);
      pending.add(path);
    }
  }

  private Set<Matrix> weakestAt(int node) {
    return weakest.computeIfAbsent(node, key -> new LinkedHashSet<>());
  }
}
