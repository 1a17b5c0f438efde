package dev.totum.kernel.coverage;

import static dev.totum.kernel.coverage.Circuit.not;
import static dev.totum.kernel.coverage.Circuit.positive;

import dev.totum.kernel.limit.Budget;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A small satisfiability solver that learns a clause from each conflict. Learning is what keeps
 * tests that have nothing to do with a case from multiplying the paths to it. Literals are numbered
 * as the formulas of a {@link Circuit} are.
 */
final class Solver {
  private static final int[] NONE = {};

  private final Budget budget;

  /** By literal: the clauses that have it among their first two, and those it excludes. */
  private final List<List<int[]>> watchers = new ArrayList<>();

  private final int[][] families;
  private final boolean[] isTrue;

  /** By true literal: how many decisions it follows, and the clause that forced it. */
  private final int[] levels;

  private final int[][] reasons;

  private final int[] trail;
  private int assigned;
  private int propagated;
  private int level;

  /** Every unassigned input is on this stack, as the literal to try. */
  private final Deque<Integer> candidates = new ArrayDeque<>();

  Solver(int variables, Budget budget) {
    this.budget = budget;
    families = new int[2 * variables][];
    Arrays.fill(families, NONE);
    isTrue = new boolean[2 * variables];
    levels = new int[2 * variables];
    reasons = new int[2 * variables][];
    trail = new int[variables];
    for (int i = 0; i < 2 * variables; i++) {
      watchers.add(new ArrayList<>());
    }
  }

  /** Adds a clause of at least two literals. */
  void add(int... clause) {
    watchers.get(clause[0]).add(clause);
    watchers.get(clause[1]).add(clause);
  }

  /** Adds inputs of which at most one is true. The inputs determine all other variables. */
  void addFamily(List<Integer> inputs) {
    int[] family = inputs.stream().mapToInt(Integer::intValue).toArray();
    for (int input : family) {
      families[input] = family;
      candidates.push(not(input));
    }
  }

  boolean isTrue(int literal) {
    return isTrue[literal];
  }

  boolean solve(int goal) {
    assign(goal, NONE);
    while (true) {
      int[] conflict = propagate();
      if (conflict != null) {
        if (level == 0) {
          return false;
        }
        learn(conflict);
      } else if (!decide()) {
        return true;
      }
    }
  }

  private boolean decide() {
    while (!candidates.isEmpty()) {
      int literal = candidates.pop();
      if (!isTrue[literal] && !isTrue[not(literal)]) {
        level++;
        assign(literal, NONE);
        return true;
      }
    }
    return false;
  }

  private void assign(int literal, int[] reason) {
    budget.spend();
    isTrue[literal] = true;
    levels[literal] = level;
    reasons[literal] = reason;
    trail[assigned++] = literal;
  }

  /** Draws all consequences, and gives a clause that has become false, if any has. */
  private int @Nullable [] propagate() {
    while (propagated < assigned) {
      int literal = trail[propagated++];
      for (int rival : families[literal]) {
        if (rival != literal && !isTrue[not(rival)]) {
          int[] exclusion = {not(rival), not(literal)};
          if (isTrue[rival]) {
            return exclusion;
          }
          assign(not(rival), exclusion);
        }
      }
      int[] conflict = revisit(not(literal));
      if (conflict != null) {
        return conflict;
      }
    }
    return null;
  }

  private int @Nullable [] revisit(int falsified) {
    List<int[]> watching = watchers.get(falsified);
    for (int i = watching.size() - 1; i >= 0; i--) {
      budget.spend();
      int[] clause = watching.get(i);
      if (clause[0] == falsified) {
        swap(clause, 0, 1);
      }
      if (isTrue[clause[0]]) {
        continue;
      }
      int spare = 2;
      while (spare < clause.length && isTrue[not(clause[spare])]) {
        spare++;
      }
      if (spare < clause.length) {
        swap(clause, 1, spare);
        watchers.get(clause[1]).add(clause);
        watching.set(i, watching.getLast());
        watching.removeLast();
      } else if (isTrue[not(clause[0])]) {
        return clause;
      } else {
        assign(clause[0], clause);
      }
    }
    return null;
  }

  /** Resolves back to the one literal of this level that leads to the conflict, and negates it. */
  private void learn(int[] conflict) {
    Set<Integer> causes = new HashSet<>();
    List<Integer> earlier = new ArrayList<>();
    int open = 0;
    int position = assigned;
    int[] clause = conflict;
    do {
      budget.spend(clause.length);
      for (int literal : clause) {
        int cause = not(literal);
        if (isTrue[cause] && levels[cause] > 0 && causes.add(cause)) {
          if (levels[cause] == level) {
            open++;
          } else {
            earlier.add(literal);
          }
        }
      }
      do {
        position--;
      } while (!causes.contains(trail[position]));
      clause = reasons[trail[position]];
    } while (--open > 0);
    earlier.sort(Comparator.comparingInt(literal -> -levels[not(literal)]));
    int[] learnt =
        IntStream.concat(
                IntStream.of(not(trail[position])), earlier.stream().mapToInt(Integer::intValue))
            .toArray();
    backtrack(earlier.isEmpty() ? 0 : levels[not(earlier.getFirst())]);
    if (learnt.length > 1) {
      add(learnt);
    }
    assign(learnt[0], learnt);
  }

  private void backtrack(int target) {
    while (levels[trail[assigned - 1]] > target) {
      int literal = trail[--assigned];
      isTrue[literal] = false;
      if (families[positive(literal)].length > 0) {
        candidates.push(literal);
      }
    }
    propagated = assigned;
    level = target;
  }

  private static void swap(int[] clause, int one, int other) {
    int kept = clause[one];
    clause[one] = clause[other];
    clause[other] = kept;
  }
}
