package dev.totum.kernel.coverage;

import static dev.totum.kernel.coverage.Circuit.not;
import static dev.totum.kernel.coverage.Circuit.positive;

import dev.totum.kernel.limit.Budget;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/**
 * Asks whether a formula can be true, by writing the part of the circuit that it uses as clauses.
 */
final class Satisfaction {
  private final Circuit circuit;

  /** For each node that the goal depends on, as a positive formula, the solver's variable. */
  private final Map<Integer, Integer> variables = new LinkedHashMap<>();

  private Satisfaction(Circuit circuit) {
    this.circuit = circuit;
  }

  /** The inputs that must be true on one way to make the goal true; empty if there is no way. */
  static Optional<Set<Integer>> of(int goal, Circuit circuit, Budget budget) {
    if (goal == Circuit.FALSE || goal == Circuit.TRUE) {
      return goal == Circuit.TRUE ? Optional.of(Set.of()) : Optional.empty();
    }
    Satisfaction question = new Satisfaction(circuit);
    Solver solver = question.encode(goal, budget);
    return solver.solve(question.literal(goal))
        ? Optional.of(question.justify(goal, solver))
        : Optional.empty();
  }

  private Solver encode(int goal, Budget budget) {
    Deque<Integer> pending = new ArrayDeque<>(List.of(positive(goal)));
    while (!pending.isEmpty()) {
      budget.spend();
      int next = pending.pop();
      if (variables.putIfAbsent(next, variables.size()) == null
          && circuit.node(next) instanceof Circuit.And(int left, int right)) {
        pending.push(positive(right));
        pending.push(positive(left));
      }
    }
    Solver solver = new Solver(variables.size(), budget);
    Map<Object, List<Integer>> families = new LinkedHashMap<>();
    for (int formula : variables.keySet()) {
      int self = literal(formula);
      switch (circuit.node(formula)) {
        case Circuit.Input input ->
            families.computeIfAbsent(input.family(), key -> new ArrayList<>()).add(self);
        case Circuit.And(int left, int right) -> {
          solver.add(not(self), literal(left));
          solver.add(not(self), literal(right));
          solver.add(self, not(literal(left)), not(literal(right)));
        }
      }
    }
    families.values().forEach(solver::addFamily);
    return solver;
  }

  /** The solver gives every input a value, but an example should show only those that matter. */
  private Set<Integer> justify(int goal, Solver solver) {
    Set<Integer> needed = new HashSet<>();
    Set<Integer> inputs = new HashSet<>();
    Deque<Integer> pending = new ArrayDeque<>(List.of(goal));
    while (!pending.isEmpty()) {
      int next = pending.pop();
      if (!needed.add(next)) {
        continue;
      }
      if (!(circuit.node(next) instanceof Circuit.And(int left, int right))) {
        inputs.add(next);
      } else if (Circuit.isNegated(next)) {
        pending.push(not(solver.isTrue(literal(left)) ? right : left));
      } else {
        pending.push(left);
        pending.push(right);
      }
    }
    inputs.removeIf(Circuit::isNegated);
    return inputs;
  }

  private int literal(int formula) {
    return 2 * Objects.requireNonNull(variables.get(positive(formula))) + (formula & 1);
  }
}
