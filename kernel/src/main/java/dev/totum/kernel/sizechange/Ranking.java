package dev.totum.kernel.sizechange;

import dev.totum.kernel.limit.Budget;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The cheap argument, tried before the closure: a rank for each node of a component, which is a sum
 * of some of its measures plus a constant. If no edge raises the rank, the edges that lower it are
 * taken only finitely often. Repeating this on the other edges gives lexicographic orders.
 */
final class Ranking {
  private final List<Edge> edges;
  private final Map<Integer, List<Edge>> incoming;
  private final Budget steps;

  Ranking(List<Edge> component, Budget steps) {
    this.edges = component;
    this.incoming = Edge.by(Edge::target, component);
    this.steps = steps;
  }

  /** The edges that may still be taken for ever: all of them, if no rank is found. */
  List<Edge> unranked() {
    Map<Integer, BitSet> bounded = boundedWithin(Matrix.REACH);
    int root = edges.getFirst().source();
    for (int measure : at(bounded, root).stream().toArray()) {
      List<Edge> rest = unrankedBy(traceBack(root, measure, bounded));
      if (rest.size() < edges.size()) {
        return rest;
      }
    }
    return unrankedBy(boundedWithin(0));
  }

  /** The largest sets of measures that every edge bounds by one of the set, plus some slack. */
  private Map<Integer, BitSet> boundedWithin(int slack) {
    Map<Integer, BitSet> kept = new HashMap<>();
    edges.forEach(edge -> at(kept, edge.target()).set(0, edge.change().columns()));
    boolean changed = true;
    while (changed) {
      changed = false;
      for (Edge edge : edges) {
        BitSet targets = at(kept, edge.target());
        for (int column : targets.stream().toArray()) {
          int row = bestRow(edge, column, at(kept, edge.source()));
          if (row < 0 || edge.change().at(row, column) > slack) {
            targets.clear(column);
            changed = true;
          }
        }
      }
    }
    return kept;
  }

  /** Picks one measure for each node, by following that of the root against the edges. */
  private Map<Integer, BitSet> traceBack(int root, int measure, Map<Integer, BitSet> bounded) {
    Map<Integer, BitSet> chosen = new HashMap<>();
    at(chosen, root).set(measure);
    Deque<Integer> pending = new ArrayDeque<>(List.of(root));
    while (!pending.isEmpty()) {
      int node = pending.remove();
      for (Edge edge : incoming.getOrDefault(node, List.of())) {
        if (!chosen.containsKey(edge.source())) {
          int column = at(chosen, node).nextSetBit(0);
          at(chosen, edge.source()).set(bestRow(edge, column, at(bounded, edge.source())));
          pending.add(edge.source());
        }
      }
    }
    return chosen;
  }

  private List<Edge> unrankedBy(Map<Integer, BitSet> summed) {
    int[] growth = new int[edges.size()];
    for (int i = 0; i < growth.length; i++) {
      Edge edge = edges.get(i);
      BitSet unused = (BitSet) at(summed, edge.source()).clone();
      for (int column : at(summed, edge.target()).stream().toArray()) {
        int row = bestRow(edge, column, unused);
        if (row < 0) {
          return edges;
        }
        unused.clear(row);
        growth[i] += edge.change().at(row, column);
      }
    }
    return levelEdges(growth);
  }

  /**
   * Finds for each node the most that the sum can grow on a path to it (Bellman and Ford). The rank
   * is the sum less that amount.
   */
  private List<Edge> levelEdges(int[] growth) {
    int[] most = new int[Collections.max(incoming.keySet()) + 1];
    for (int round = 0; round <= incoming.size(); round++) {
      steps.spend(growth.length);
      List<Edge> level = new ArrayList<>();
      boolean raised = false;
      for (int i = 0; i < growth.length; i++) {
        Edge edge = edges.get(i);
        int reached = most[edge.source()] + growth[i];
        if (reached > most[edge.target()]) {
          most[edge.target()] = reached;
          raised = true;
        } else if (reached == most[edge.target()]) {
          level.add(edge);
        }
      }
      if (!raised) {
        return level;
      }
    }
    return edges;
  }

  /** The row among some that bounds a column best, or -1 if none bounds it. */
  private int bestRow(Edge edge, int column, BitSet rows) {
    steps.spend();
    int best = -1;
    int least = Matrix.UNRELATED;
    for (int row = rows.nextSetBit(0); row >= 0; row = rows.nextSetBit(row + 1)) {
      int weight = edge.change().at(row, column);
      if (weight < least || (weight == least && best >= 0 && row == column)) {
        best = row;
        least = weight;
      }
    }
    return best;
  }

  private static BitSet at(Map<Integer, BitSet> measures, int node) {
    return measures.computeIfAbsent(node, key -> new BitSet());
  }
}
