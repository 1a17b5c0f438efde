package dev.totum.runtime;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One run of {@link Structure#equal}. */
final class Comparison {
  /** Lies beneath the comparison of the first elements of two sets of two. */
  private record Guess(Object first, Object second, Object otherFirst, Object otherSecond) {}

  private final Structure structure;

  /** The pairs that are still to compare, flattened. */
  private final List<@Nullable Object> pending = new ArrayList<>();

  Comparison(Structure structure) {
    this.structure = structure;
  }

  boolean equal(@Nullable Object first, @Nullable Object second) {
    expect(first, second);
    while (!pending.isEmpty()) {
      Object right = pending.removeLast();
      Object left = pending.removeLast();
      if (right instanceof Guess guess) {
        expect(guess.second(), guess.otherSecond());
      } else if ((left == null || right == null || !mayBeEqual(left, right)) && !guessAgain()) {
        return false;
      }
    }
    return true;
  }

  @SuppressWarnings("ReferenceEquality") // The shortcut that Objects.equals takes.
  private void expect(@Nullable Object left, @Nullable Object right) {
    if (left != right) {
      pending.add(left);
      pending.add(right);
    }
  }

  private boolean expectAll(@Nullable Object[] left, @Nullable Object[] right) {
    if (left.length != right.length) {
      return false;
    }
    for (int i = left.length - 1; i >= 0; i--) {
      expect(left[i], right[i]);
    }
    return true;
  }

  /** Compares the outermost layer, and leaves the parts for later. */
  private boolean mayBeEqual(Object left, Object right) {
    if (left instanceof Record record) {
      RecordShape shape = structure.shape(record);
      if (shape.comparesParts()) {
        return left.getClass() == right.getClass()
            && expectAll(shape.parts(record), shape.parts((Record) right));
      }
    } else if (left instanceof Optional<?> one && right instanceof Optional<?> other) {
      expect(one.orElse(null), other.orElse(null));
      return true;
    } else if (Containers.isStandard(left) && Containers.isStandard(right)) {
      return containersMayBeEqual(left, right);
    }
    return left.equals(right);
  }

  private boolean containersMayBeEqual(Object left, Object right) {
    if (left instanceof List<?> one && right instanceof List<?> other) {
      return expectAll(one.toArray(), other.toArray());
    }
    if (left instanceof Map.Entry<?, ?> one && right instanceof Map.Entry<?, ?> other) {
      expect(one.getValue(), other.getValue());
      expect(one.getKey(), other.getKey());
      return true;
    }
    if (left instanceof Map<?, ?> one && right instanceof Map<?, ?> other) {
      return one.size() == other.size() && mapsMayBeEqual(one, other);
    }
    if (left instanceof Set<?> one
        && right instanceof Set<?> other
        && isUnhashed(one)
        && isUnhashed(other)) {
      return smallSetsMayBeEqual(one.toArray(), other.toArray());
    }
    return left.equals(right);
  }

  /** Other sets have hashed or ordered their elements already, and so these are not deep. */
  private static boolean isUnhashed(Set<?> set) {
    return set.getClass() == Set.of(0).getClass();
  }

  /** Such sets have at most two elements. */
  private boolean smallSetsMayBeEqual(Object[] left, Object[] right) {
    if (left.length != 2 || right.length != 2) {
      return expectAll(left, right);
    }
    pending.add(null);
    pending.add(new Guess(left[0], left[1], right[0], right[1]));
    expect(left[0], right[0]);
    return true;
  }

  /**
   * Drops what followed from the latest guess and tries the other pairing, if there was a guess.
   */
  private boolean guessAgain() {
    while (!pending.isEmpty()) {
      Object marker = pending.removeLast();
      pending.removeLast();
      if (marker instanceof Guess guess) {
        expect(guess.second(), guess.otherFirst());
        expect(guess.first(), guess.otherSecond());
        return true;
      }
    }
    return false;
  }

  private boolean mapsMayBeEqual(Map<?, ?> one, Map<?, ?> other) {
    try {
      for (Map.Entry<?, ?> entry : one.entrySet()) {
        Object value = other.get(entry.getKey());
        if (value == null && !other.containsKey(entry.getKey())) {
          return false;
        }
        expect(entry.getValue(), value);
      }
      return true;
    } catch (ClassCastException | NullPointerException foreignKey) {
      // How a map may say that it has no such key.
      return false;
    }
  }
}
