package dev.totum.kernel.productivity;

import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Span;
import dev.totum.kernel.core.Term;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The calls within a group that are needed less deep than their callers.
 *
 * @param depths each call in the group, by its place
 */
public record Guards(Set<Term.Call> guarded, Map<Span, Edge> depths) {
  public static final Guards NONE = new Guards(Set.of(), Map.of());

  /** A call within a group, and how much deeper it is needed than its caller's result. */
  public record Edge(Name caller, Term.Call call, int depth) {}

  /**
   * One function may read deeper than it writes, if the others in each cycle make up for it. So
   * each gets an offset under which no call deepens, as in Bellman and Ford's algorithm. If a cycle
   * deepens as a whole, there is no induction on depth, and no call is excused.
   */
  static Guards of(List<Edge> edges, int functions) {
    Map<Name, Integer> offsets = new HashMap<>();
    boolean settled = false;
    for (int round = 0; round <= functions && !settled; round++) {
      settled = true;
      for (Edge edge : edges) {
        int needed = Depth.add(offsets.getOrDefault(edge.call().function(), 0), edge.depth());
        if (needed > offsets.getOrDefault(edge.caller(), 0) || needed == Depth.ENDLESS) {
          offsets.put(edge.caller(), needed);
          settled = false;
        }
      }
    }
    Set<Term.Call> guarded = Collections.newSetFromMap(new IdentityHashMap<>());
    Map<Span, Edge> depths = new HashMap<>();
    for (Edge edge : edges) {
      depths.merge(
          edge.call().span(), edge, (one, other) -> one.depth() >= other.depth() ? one : other);
      if (settled
          && offsets.getOrDefault(edge.call().function(), 0) + edge.depth()
              < offsets.getOrDefault(edge.caller(), 0)) {
        guarded.add(edge.call());
      }
    }
    return new Guards(guarded, depths);
  }
}
