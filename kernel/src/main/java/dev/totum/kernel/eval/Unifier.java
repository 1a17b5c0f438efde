package dev.totum.kernel.eval;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Learns from equations between indices (Mugda figure 3.14). Each rule draws only what follows from
 * the equation, and one that fits no rule is dropped, so nothing false is ever assumed.
 */
public final class Unifier {
  private final Evaluator evaluator;

  public Unifier(Evaluator evaluator) {
    this.evaluator = evaluator;
  }

  /**
   * Assumes that a value has a shape, whose fields are fresh unknowns. False if it has another. A
   * call is left alone, since forcing it would run it.
   */
  public boolean refine(Value tested, Value shape) {
    Assumptions assumptions = evaluator.assumptions();
    Value known = assumptions.resolve(tested);
    if (known instanceof Value.Unknown unknown) {
      assumptions.assume(unknown, shape);
    } else if (known instanceof Value.Constructed built
        && shape instanceof Value.Constructed pattern) {
      if (!built.constructor().equals(pattern.constructor())) {
        return false;
      }
      for (int i = 0; i < built.fields().size(); i++) {
        assumptions.assume((Value.Unknown) pattern.fields().get(i), built.fields().get(i));
      }
    }
    return true;
  }

  /** Assumes what follows from the equations. False if they cannot all hold. */
  public boolean unify(List<Value> left, List<Value> right) {
    // Solving a later equation can let an earlier one compute.
    Assumptions.Stage before;
    do {
      before = evaluator.assumptions().current();
      if (!unifyEach(left, right)) {
        return false;
      }
    } while (!before.equals(evaluator.assumptions().current()));
    return true;
  }

  private boolean unifyEach(List<Value> left, List<Value> right) {
    for (int i = 0; i < left.size(); i++) {
      if (!unifyForced(evaluator.force(left.get(i)), evaluator.force(right.get(i)))) {
        return false;
      }
    }
    return true;
  }

  private boolean unifyForced(Value left, Value right) {
    evaluator.budget().spend();
    if (left instanceof Value.Unknown unknown) {
      return solve(unknown, right);
    }
    if (right instanceof Value.Unknown unknown) {
      return solve(unknown, left);
    }
    if (left instanceof Value.Constructed one && right instanceof Value.Constructed other) {
      return one.constructor().equals(other.constructor())
          && unifyEach(one.fields(), other.fields());
    }
    Value belowLeft = Forms.predecessor(left);
    if (Forms.isInfinity(right) && belowLeft != null) {
      return unifyEach(List.of(belowLeft), List.of(right));
    }
    Value belowRight = Forms.predecessor(right);
    if (Forms.isInfinity(left) && belowRight != null) {
      return unifyEach(List.of(belowRight), List.of(left));
    }
    Value one = Forms.content(left, evaluator);
    Value other = one == null ? null : Forms.content(right, evaluator);
    if (one != null && other != null) {
      // Two calls could be unrolled for ever, whereas a constructor or a variable is used up.
      return (one instanceof Value.Suspended && other instanceof Value.Suspended)
          || unifyEach(List.of(one), List.of(other));
    }
    if (left instanceof Value.Literal first && right instanceof Value.Literal second) {
      return first.value().equals(second.value());
    }
    return true;
  }

  private boolean solve(Value.Unknown unknown, Value value) {
    if (!occurs(unknown, value)) {
      evaluator.assumptions().assume(unknown, value);
      return true;
    }
    return !isProperPart(unknown, value);
  }

  /** Data is well-founded up to its delays, so no value but infinity is a part of itself. */
  private boolean isProperPart(Value.Unknown unknown, Value whole) {
    evaluator.budget().spend();
    return whole instanceof Value.Constructed built
        && Forms.predecessor(whole) == null
        && built.fields().stream()
            .map(evaluator::force)
            .anyMatch(field -> unknown.equals(field) || isProperPart(unknown, field));
  }

  public boolean occurs(Value.Unknown unknown, Value value) {
    Set<Value> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    Deque<Value> pending = new ArrayDeque<>(List.of(value));
    while (!pending.isEmpty()) {
      evaluator.budget().spend();
      Value next = evaluator.assumptions().resolve(pending.pop());
      if (seen.add(next)) {
        pending.addAll(parts(next));
      }
    }
    return seen.contains(unknown);
  }

  private static List<Value> parts(Value value) {
    return switch (value) {
      case Value.Universe universe -> List.of();
      case Value.ScalarType scalar -> List.of();
      case Value.Unknown unknown -> List.of();
      case Value.Literal literal -> List.of(literal.type());
      case Value.Null nothing -> List.of(nothing.type());
      case Value.NamedType named -> named.arguments();
      case Value.Pi(var term, var environment) -> environment.capturedBy(term);
      case Value.Lambda(var term, var environment) -> environment.capturedBy(term);
      case Value.Constructed built -> both(built.parameters(), built.fields());
      case Value.Suspended suspended ->
          switch (suspended.computation()) {
            case Computation.Call call -> call.arguments();
            case Computation.Apply apply -> both(List.of(apply.function()), apply.arguments());
            case Computation.Field field -> List.of(field.value());
            case Computation.Operate operate -> both(operate.operands(), List.of(operate.type()));
          };
    };
  }

  private static List<Value> both(List<Value> first, List<Value> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }
}
