package dev.totum.kernel.sizechange;

import dev.totum.kernel.limit.Budget;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;

/** Decides whether every endless path through a call graph would lower some measure for ever. */
public final class SizeChange {
  private final Budget matrices;
  private final Budget steps;

  public SizeChange(Budget matrices, Budget steps) {
    this.matrices = matrices;
    this.steps = steps;
  }

  /** Whether ranks alone, with no closure, show that there is no endless path. */
  public boolean isRanked(List<Edge> edges) {
    Deque<List<Edge>> pending = new ArrayDeque<>(Edge.components(edges));
    while (!pending.isEmpty()) {
      List<Edge> component = pending.remove();
      List<Edge> rest = new Ranking(component, steps).unranked();
      if (rest.size() == component.size()) {
        return false;
      }
      pending.addAll(Edge.components(rest));
    }
    return true;
  }

  /** A cycle that may repeat for ever, if there is one. */
  public Optional<List<Edge>> endlessCycle(List<Edge> edges) {
    Deque<List<Edge>> pending = new ArrayDeque<>(Edge.components(edges));
    while (!pending.isEmpty()) {
      List<Edge> component = pending.remove();
      Optional<List<Edge>> cycle = stuckLoop(component).or(() -> reduce(component, pending));
      if (cycle.isPresent()) {
        return cycle;
      }
    }
    return Optional.empty();
  }

  /** The edges that an endless path may take again and again. Empty if there is no such path. */
  public List<Edge> unresolved(List<Edge> edges) {
    List<Edge> unresolved = new ArrayList<>();
    Deque<List<Edge>> pending = new ArrayDeque<>(Edge.components(edges));
    while (!pending.isEmpty()) {
      List<Edge> component = pending.remove();
      if (reduce(component, pending).isPresent()) {
        unresolved.addAll(component);
      }
    }
    return unresolved;
  }

  private static Optional<List<Edge>> stuckLoop(List<Edge> component) {
    return component.stream()
        .filter(edge -> edge.source() == edge.target() && !edge.change().descends())
        .findFirst()
        .map(List::of);
  }

  /** Replaces a component by smaller ones, or else gives a cycle in it that may repeat for ever. */
  private Optional<List<Edge>> reduce(List<Edge> component, Deque<List<Edge>> pending) {
    List<Edge> rest = new Ranking(component, steps).unranked();
    if (rest.size() == component.size()) {
      // An endless path passes the root again and again, or else stays away from it in the end.
      int root = component.getFirst().source();
      Optional<List<Edge>> cycle =
          stuckLoop(component)
              .or(() -> new Closure(component, matrices, steps).endlessCycleAt(root));
      if (cycle.isPresent()) {
        return cycle;
      }
      rest = component.stream().filter(edge -> edge.source() != root).toList();
    }
    pending.addAll(Edge.components(rest));
    return Optional.empty();
  }
}
