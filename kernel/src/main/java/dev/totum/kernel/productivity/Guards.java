package dev.totum.kernel.productivity;

import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Span;
import dev.totum.kernel.core.Term;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Set;

/**
 * The calls within a group that are needed less deep than their callers.
 *
 * @param guarded by identity, those that are so in every setting
 * @param unguarded by identity, the others
 * @param depths each call in the group, by its place
 */
public record Guards(Set<Term.Call> guarded, Set<Term.Call> unguarded, Map<Span, Edge> depths) {
  public static final Guards NONE = new Guards(Set.of(), Set.of(), Map.of());

  /** A call within a group, and how much deeper it is needed than its caller's result. */
  public record Edge(Name caller, Term.Call call, int depth) {}

  /**
   * One function may read deeper than it writes, if the others in each cycle make up for it. So
   * each gets an offset under which no call deepens, as in Bellman and Ford's algorithm. If a cycle
   * deepens as a whole, there is no induction on depth, and no call is excused.
   */
  static Guards of(Set<Demands> group) {
    Map<Demands, Integer> offsets = new HashMap<>();
    boolean settled = false;
    for (int round = 0; round <= group.size() && !settled; round++) {
      settled = true;
      for (Demands caller : group) {
        for (Demands.Need need : caller.calls.values()) {
          int needed = Depth.add(offsets.getOrDefault(need.callee(), 0), need.depth());
          if (group.contains(need.callee())
              && (needed > offsets.getOrDefault(caller, 0) || needed == Depth.ENDLESS)) {
            offsets.put(caller, needed);
            settled = false;
          }
        }
      }
    }
    Guards guards = new Guards(identitySet(), identitySet(), new HashMap<>());
    for (Demands caller : group) {
      for (Map.Entry<Term.Call, Demands.Need> entry : caller.calls.entrySet()) {
        Demands.Need need = entry.getValue();
        if (group.contains(need.callee())) {
          guards.add(
              new Edge(caller.function.name(), entry.getKey(), need.depth()),
              settled
                  && offsets.getOrDefault(need.callee(), 0) + need.depth()
                      < offsets.getOrDefault(caller, 0));
        }
      }
    }
    guards.unguarded.forEach(guards.guarded::remove);
    return guards;
  }

  /** Whether each of these calls, if it is among those that were looked at, is guarded. */
  boolean cover(Set<Term.Call> calls) {
    return calls.stream().noneMatch(unguarded::contains);
  }

  private void add(Edge edge, boolean isGuarded) {
    depths.merge(
        edge.call().span(), edge, (one, other) -> one.depth() >= other.depth() ? one : other);
    (isGuarded ? guarded : unguarded).add(edge.call());
  }

  private static Set<Term.Call> identitySet() {
    return Collections.newSetFromMap(new IdentityHashMap<>());
  }
}
