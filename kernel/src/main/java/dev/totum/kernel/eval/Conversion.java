package dev.totum.kernel.eval;

import dev.totum.kernel.core.Binder;
import dev.totum.kernel.core.Operator;
import java.util.List;
import java.util.Objects;
import java.util.function.BiPredicate;

/** Decides whether two values are equal by computation (Mugda 3.2), with eta for functions. */
public final class Conversion {
  /** Codata can be unrolled for ever. What is not seen to be equal this far down is not equal. */
  private static final int DELAYS_OPENED = 16;

  private final Evaluator evaluator;
  private int delaysOpen;

  public Conversion(Evaluator evaluator) {
    this.evaluator = evaluator;
  }

  public boolean equal(Value left, Value right) {
    return equal(left, right, true);
  }

  @SuppressWarnings("ReferenceEquality") // Shared parts are equal without a look inside.
  private boolean equal(Value left, Value right, boolean unfold) {
    evaluator.budget().spend();
    Value first = evaluator.assumptions().resolve(left);
    Value second = evaluator.assumptions().resolve(right);
    if (first == second) {
      return true;
    }
    if (!unfold) {
      return alike(first, second, false);
    }
    // Two calls that are written alike are equal, however long they would take.
    if (first instanceof Value.Suspended && alike(first, second, false)) {
      return true;
    }
    first = evaluator.force(first);
    second = evaluator.force(second);
    return first == second || alike(first, second, true);
  }

  private boolean equal(List<Value> left, List<Value> right, boolean unfold) {
    if (left.size() != right.size()) {
      return false;
    }
    for (int i = 0; i < left.size(); i++) {
      if (!equal(left.get(i), right.get(i), unfold)) {
        return false;
      }
    }
    return true;
  }

  private boolean alike(Value left, Value right, boolean unfold) {
    if ((right instanceof Value.Lambda && !(left instanceof Value.Lambda))
        || (Forms.isDelay(right) && !Forms.isDelay(left))) {
      return alike(right, left, unfold);
    }
    return switch (left) {
      case Value.Universe universe -> right instanceof Value.Universe;
      case Value.ScalarType scalar -> scalar.equals(right);
      case Value.Unknown unknown -> unknown.equals(right);
      case Value.Null nothing -> right instanceof Value.Null;
      case Value.Literal(var value, var type) ->
          right instanceof Value.Literal other
              && value.equals(other.value())
              && equal(type, other.type(), unfold);
      case Value.NamedType(var name, var arguments) ->
          right instanceof Value.NamedType other
              && name.equals(other.name())
              && equal(arguments, other.arguments(), unfold);
      case Value.Constructed built ->
          right instanceof Value.Constructed other
              && built.constructor().equals(other.constructor())
              && equal(built.fields(), other.fields(), unfold);
      case Value.Pi pi ->
          right instanceof Value.Pi other
              && relates(pi, other, (one, another) -> equal(one, another, unfold));
      case Value.Lambda lambda ->
          sameClosure(lambda, right, unfold) || (unfold && sameResults(lambda, right));
      case Value.Suspended suspended -> {
        Value content = unfold ? Forms.content(left, evaluator) : null;
        yield content != null
            ? sameContent(content, right)
            : (right instanceof Value.Suspended other
                && alike(suspended.computation(), other.computation(), unfold));
      }
    };
  }

  /**
   * Whether a relation holds of the results of two arrows, and the other way round of their
   * parameters.
   */
  public boolean relates(Value.Pi left, Value.Pi right, BiPredicate<Value, Value> relation) {
    if (left.term().parameters().size() != right.term().parameters().size()) {
      return false;
    }
    Environment first = left.environment().inner();
    Environment second = right.environment().inner();
    for (int i = 0; i < left.term().parameters().size(); i++) {
      Binder one = left.term().parameters().get(i);
      Binder other = right.term().parameters().get(i);
      if (!relation.test(evaluator.eval(other.type(), second), evaluator.eval(one.type(), first))) {
        return false;
      }
      Value argument = new Value.Unknown(one.variable());
      first.bind(one, argument);
      second.bind(other, argument);
    }
    return relation.test(
        evaluator.eval(left.term().result(), first), evaluator.eval(right.term().result(), second));
  }

  private boolean alike(Computation left, Computation right, boolean unfold) {
    return switch (left) {
      case Computation.Call(var function, var arguments) ->
          right instanceof Computation.Call other
              && function.equals(other.function())
              && equal(arguments, other.arguments(), unfold);
      case Computation.Apply(var function, var arguments) ->
          right instanceof Computation.Apply other
              && sameHead(function, other.function(), unfold)
              && equal(arguments, other.arguments(), unfold);
      case Computation.Field(var value, var constructor, var index) ->
          right instanceof Computation.Field other
              && constructor.equals(other.constructor())
              && index == other.index()
              && equal(value, other.value(), unfold);
      case Computation.Operate(var operator, var operands, var type) ->
          right instanceof Computation.Operate other
              && operator == other.operator()
              && (operator == Operator.FORCE || equal(type, other.type(), unfold))
              && equal(operands, other.operands(), unfold);
    };
  }

  private boolean sameContent(Value content, Value delay) {
    Value other =
        Objects.requireNonNullElseGet(
            Forms.content(delay, evaluator),
            () ->
                new Value.Suspended(
                    new Computation.Operate(Operator.FORCE, List.of(delay), Value.UNIVERSE)));
    if (delaysOpen == DELAYS_OPENED) {
      return false;
    }
    if (content instanceof Value.Suspended one
        && other instanceof Value.Suspended two
        && alike(one.computation(), two.computation(), true)) {
      return true;
    }
    delaysOpen++;
    boolean equal = equal(content, other, true);
    delaysOpen--;
    return equal;
  }

  /** A lambda that is stuck on its arguments would be stuck on fresh ones too, without end. */
  private boolean sameHead(Value left, Value right, boolean unfold) {
    if (!unfold) {
      return equal(left, right, false);
    }
    Value second = evaluator.force(right);
    return evaluator.force(left) instanceof Value.Lambda lambda
        ? sameClosure(lambda, second, true)
        : !(second instanceof Value.Lambda) && equal(left, second, true);
  }

  private boolean sameClosure(Value.Lambda left, Value right, boolean unfold) {
    return right instanceof Value.Lambda(var term, var environment)
        && left.term().equals(term)
        && equal(left.environment().capturedBy(term), environment.capturedBy(term), unfold);
  }

  private boolean sameResults(Value.Lambda left, Value right) {
    List<Value> arguments =
        left.term().parameters().stream().<Value>map(p -> new Value.Unknown(p.variable())).toList();
    return equal(evaluator.apply(left, arguments), evaluator.apply(right, arguments), true);
  }
}
