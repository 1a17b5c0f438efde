package dev.totum.kernel.graph;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Strongly connected components, by Tarjan's algorithm with its stack on the heap. */
public final class Components<N> {
  private final Function<N, ? extends Collection<N>> successors;
  private final Map<N, Visit<N>> visits = new HashMap<>();
  private final Deque<Visit<N>> path = new ArrayDeque<>();
  private final Deque<Visit<N>> unassigned = new ArrayDeque<>();
  private final List<List<N>> components = new ArrayList<>();

  private static final class Visit<N> {
    final N node;
    final int index;
    final Iterator<N> remaining;
    int lowest;
    boolean assigned;

    Visit(N node, int index, Iterator<N> remaining) {
      this.node = node;
      this.index = index;
      this.remaining = remaining;
      this.lowest = index;
    }
  }

  private Components(Function<N, ? extends Collection<N>> successors) {
    this.successors = successors;
  }

  /** The components that the roots reach, each after all those that it reaches. */
  public static <N> List<List<N>> of(
      Collection<N> roots, Function<N, ? extends Collection<N>> successors) {
    Components<N> search = new Components<>(successors);
    roots.forEach(search::explore);
    return search.components;
  }

  private void explore(N root) {
    if (!visits.containsKey(root)) {
      enter(root);
    }
    while (!path.isEmpty()) {
      Visit<N> current = path.element();
      if (!current.remaining.hasNext()) {
        leave();
        continue;
      }
      N next = current.remaining.next();
      Visit<N> seen = visits.get(next);
      if (seen == null) {
        enter(next);
      } else if (!seen.assigned) {
        current.lowest = Math.min(current.lowest, seen.index);
      }
    }
  }

  private void enter(N node) {
    Visit<N> visit = new Visit<>(node, visits.size(), successors.apply(node).iterator());
    visits.put(node, visit);
    path.push(visit);
    unassigned.push(visit);
  }

  private void leave() {
    Visit<N> finished = path.pop();
    if (finished.lowest < finished.index) {
      path.element().lowest = Math.min(path.element().lowest, finished.lowest);
      return;
    }
    List<N> component = new ArrayList<>();
    while (!finished.assigned) {
      Visit<N> member = unassigned.pop();
      member.assigned = true;
      component.add(member.node);
    }
    components.add(List.copyOf(component.reversed()));
  }
}
