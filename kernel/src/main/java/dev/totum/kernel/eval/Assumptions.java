package dev.totum.kernel.eval;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/** What the enclosing branches have shown about unknowns. They are withdrawn latest first. */
public final class Assumptions {
  /** All that was assumed at one moment. */
  public static final class Stage {
    private boolean withdrawn;

    boolean stands() {
      return !withdrawn;
    }
  }

  private record Step(Value.Unknown unknown, Stage before) {}

  private final Map<Value.Unknown, Value> solutions = new HashMap<>();
  private final Deque<Step> steps = new ArrayDeque<>();
  private Stage current = new Stage();

  public Stage current() {
    return current;
  }

  /** The unknown must be unsolved, and must not occur in the solution. */
  public void assume(Value.Unknown unknown, Value solution) {
    solutions.put(unknown, solution);
    steps.push(new Step(unknown, current));
    current = new Stage();
  }

  public void returnTo(Stage earlier) {
    while (!current.equals(earlier)) {
      Step last = steps.pop();
      solutions.remove(last.unknown());
      current.withdrawn = true;
      current = last.before();
    }
  }

  /** Replaces a solved unknown with its solution, and computes nothing. */
  public Value resolve(Value value) {
    Value resolved = value;
    while (resolved instanceof Value.Unknown unknown && solutions.containsKey(unknown)) {
      resolved = Objects.requireNonNull(solutions.get(unknown));
    }
    return resolved;
  }
}
