package dev.totum.kernel.sizechange;

import dev.totum.kernel.graph.Components;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToIntFunction;

/**
 * One way to get from one node of a call graph to another.
 *
 * @param label tells the client which call this is
 */
public record Edge(int source, int target, Matrix change, int label) {
  /** Splits edges by the strongly connected component they lie in. The others are on no cycle. */
  static List<List<Edge>> components(List<Edge> edges) {
    Map<Integer, List<Integer>> successors = new LinkedHashMap<>();
    for (Edge edge : edges) {
      successors.computeIfAbsent(edge.source, source -> new ArrayList<>()).add(edge.target);
    }
    Map<Integer, Integer> leaders = new HashMap<>();
    for (List<Integer> component :
        Components.of(successors.keySet(), node -> successors.getOrDefault(node, List.of()))) {
      component.forEach(node -> leaders.put(node, component.getFirst()));
    }
    Map<Integer, List<Edge>> inside = new LinkedHashMap<>();
    for (Edge edge : edges) {
      Integer leader = Objects.requireNonNull(leaders.get(edge.source));
      if (leader.equals(leaders.get(edge.target))) {
        inside.computeIfAbsent(leader, key -> new ArrayList<>()).add(edge);
      }
    }
    return List.copyOf(inside.values());
  }

  static Map<Integer, List<Edge>> by(ToIntFunction<Edge> end, List<Edge> edges) {
    Map<Integer, List<Edge>> grouped = new LinkedHashMap<>();
    for (Edge edge : edges) {
      grouped.computeIfAbsent(end.applyAsInt(edge), node -> new ArrayList<>()).add(edge);
    }
    return grouped;
  }
}
