package dev.totum.kernel.eval;

import dev.totum.kernel.core.Operator;
import dev.totum.kernel.core.Sizes;
import dev.totum.kernel.core.Term;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Recognises the values that stand for sizes and delays. */
public final class Forms {
  private Forms() {}

  public static boolean isInfinity(Value value) {
    return value instanceof Value.Suspended suspended
        && suspended.computation() instanceof Computation.Call call
        && call.function().equals(Sizes.INFINITY);
  }

  /** Null unless the value is the successor of a size. */
  public static @Nullable Value predecessor(Value value) {
    return value instanceof Value.Constructed built && built.constructor().equals(Sizes.SUCCESSOR)
        ? built.fields().getFirst()
        : null;
  }

  static boolean isDelay(Value value) {
    return value instanceof Value.Suspended suspended
        && suspended.computation() instanceof Computation.Operate operate
        && operate.operator() == Operator.DELAY;
  }

  /** What a delay would give, not yet computed. Null unless the value is a delay. */
  public static @Nullable Value content(Value value, Evaluator evaluator) {
    if (!isDelay(value)) {
      return null;
    }
    Value function =
        ((Computation.Operate) ((Value.Suspended) value).computation()).operands().getFirst();
    return function instanceof Value.Lambda(var lambda, var environment)
            && !(lambda.body() instanceof Term.Control)
        ? evaluator.eval(lambda.body(), environment)
        : evaluator.apply(function, List.of());
  }
}
