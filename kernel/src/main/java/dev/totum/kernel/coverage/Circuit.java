package dev.totum.kernel.coverage;

import dev.totum.kernel.limit.Budget;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Boolean formulas with shared parts. A formula is an int: twice the number of its node, plus one
 * if it is negated. A node is an input or the conjunction of two formulas on earlier nodes.
 */
final class Circuit {
  static final int FALSE = 0;
  static final int TRUE = 1;

  /** What a formula's node is. */
  sealed interface Node {}

  /** At most one of the inputs that share a family is true. */
  record Input(Object family) implements Node {}

  record And(int left, int right) implements Node {}

  private final List<Node> nodes = new ArrayList<>(List.of(new Input(new Object())));
  private final Map<And, Integer> conjunctions = new HashMap<>();
  private final Budget budget;

  Circuit(Budget budget) {
    this.budget = budget;
  }

  static int not(int formula) {
    return formula ^ 1;
  }

  static boolean isNegated(int formula) {
    return (formula & 1) == 1;
  }

  static int positive(int formula) {
    return formula & ~1;
  }

  Node node(int formula) {
    return nodes.get(formula / 2);
  }

  int input() {
    return input(new Object());
  }

  int input(Object family) {
    return add(new Input(family));
  }

  int and(int one, int other) {
    int left = Math.min(one, other);
    int right = Math.max(one, other);
    if (left == FALSE || left == not(right)) {
      return FALSE;
    }
    return left == TRUE || left == right
        ? right
        : conjunctions.computeIfAbsent(new And(left, right), this::add);
  }

  /** The two sides of a test that meet again give back the condition before it. */
  int or(int one, int other) {
    if (!isNegated(one)
        && !isNegated(other)
        && node(one) instanceof And a
        && node(other) instanceof And b) {
      if (a.left() == b.left() && a.right() == not(b.right())) {
        return a.left();
      }
      if (a.right() == b.right() && a.left() == not(b.left())) {
        return a.right();
      }
    }
    return not(and(not(one), not(other)));
  }

  int xor(int one, int other) {
    return or(and(one, not(other)), and(not(one), other));
  }

  private int add(Node node) {
    budget.spend();
    nodes.add(node);
    return 2 * (nodes.size() - 1);
  }
}
