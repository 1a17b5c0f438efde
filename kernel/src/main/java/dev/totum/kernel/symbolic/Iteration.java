package dev.totum.kernel.symbolic;

import dev.totum.kernel.arithmetic.Formula;
import dev.totum.kernel.arithmetic.Linear;
import java.util.List;
import java.util.function.BooleanSupplier;

/**
 * What a loop knows of the collection that it walks. The last two of its parameters are the number
 * and the total size of the elements so far.
 */
final class Iteration {
  private final Value collection;
  private final boolean sameLength;
  private final boolean disturbed;
  private final boolean sameSize;
  private final boolean sameHeights;

  Iteration(Value collection, Head head, BooleanSupplier seesOnlyLeaves) {
    this.collection = collection;
    State start = head.start();
    sameLength = !head.varies(start.quantity(collection, Norm.LENGTH));
    disturbed = !sameLength && !seesOnlyLeaves.getAsBoolean();
    sameSize = !disturbed && !head.varies(start.size(collection));
    sameHeights =
        Heights.followed(start).stream()
            .noneMatch(norm -> head.varies(start.quantity(collection, norm)));
  }

  boolean isDisturbed() {
    return disturbed;
  }

  /** Takes one more element, and gives the progress after it. */
  List<Value> take(Symbol element, State state, List<Value> parameters) {
    Linear count = count(state, parameters).plus(1);
    Linear seen = state.size(parameters.getLast()).plus(state.size(element));
    bound(state, count, seen);
    if (sameSize && sameHeights) {
      Heights.within(state, element, collection);
    }
    Symbol total = state.symbols.fresh(Types.ANY);
    state.equate(state.size(total), seen);
    return List.of(new Value.Integral(count), total);
  }

  /** Learns that no element is left. */
  State finish(State state, List<Value> parameters) {
    Linear count = count(state, parameters);
    bound(state, count, state.size(parameters.getLast()));
    if (sameLength) {
      state.assume(Formula.atMost(state.quantity(collection, Norm.LENGTH), count));
    }
    return state;
  }

  private static Linear count(State state, List<Value> parameters) {
    Linear count = state.quantity(parameters.get(parameters.size() - 2), Norm.VALUE);
    state.assume(Formula.atMost(Linear.ZERO, count));
    return count;
  }

  /** Unless the collection changes, its elements add up to no more than it has. */
  private void bound(State state, Linear count, Linear seen) {
    if (sameLength) {
      state.assume(Formula.atMost(count, state.quantity(collection, Norm.LENGTH)));
    }
    if (sameSize) {
      state.assume(Formula.atMost(seen, state.size(collection)));
    }
  }
}
