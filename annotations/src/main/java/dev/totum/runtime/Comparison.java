package dev.totum.runtime;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One run of {@link Structure#equal}. It recurses through a few layers at a time. A pair that lies
 * deeper counts as equal for the moment, and is compared once the Java stack has unwound.
 */
final class Comparison {
  /** Lies beneath the comparison of the first elements of two sets of two. */
  private record Guess(Object first, Object second, Object otherFirst, Object otherSecond) {}

  private static final MethodType OF_RECORDS =
      MethodType.methodType(boolean.class, Comparison.class, Record.class, Record.class);

  private final Structure structure;

  /** The pairs that are still to compare, flattened. */
  private final List<@Nullable Object> pending = new ArrayList<>();

  private int depth;

  Comparison(Structure structure) {
    this.structure = structure;
  }

  /** One handle that compares all the components of two records of a class. */
  static MethodHandle ofRecords(List<MethodHandle> getters) throws ReflectiveOperationException {
    List<MethodHandle> tests = new ArrayList<>();
    for (MethodHandle getter : getters) {
      Class<?> part = getter.type().returnType();
      MethodHandle same =
          MethodHandles.lookup()
              .findVirtual(
                  Comparison.class, "same", MethodType.methodType(boolean.class, part, part));
      tests.add(MethodHandles.filterArguments(same, 1, getter, getter));
    }
    MethodHandle differ = MethodHandles.empty(OF_RECORDS);
    MethodHandle agree =
        MethodHandles.dropArguments(
            MethodHandles.constant(boolean.class, true), 0, OF_RECORDS.parameterList());
    return RecordShape.inOrder(
        tests, agree, (first, rest) -> MethodHandles.guardWithTest(first, rest, differ));
  }

  boolean equal(Object first, @Nullable Object second) {
    boolean soFar = haveSameParts(first, second);
    while (soFar ? !pending.isEmpty() : guessAgain()) {
      Object right = pending.removeLast();
      Object left = pending.removeLast();
      soFar =
          right instanceof Guess guess
              ? same(guess.second(), guess.otherSecond())
              : resume(left, right);
    }
    return soFar;
  }

  @SuppressWarnings("ReferenceEquality") // The shortcut that Objects.equals takes.
  private boolean resume(@Nullable Object left, @Nullable Object right) {
    return left == right || (left != null && haveSameParts(left, right));
  }

  boolean same(boolean left, boolean right) {
    return left == right;
  }

  boolean same(int left, int right) {
    return left == right;
  }

  boolean same(long left, long right) {
    return left == right;
  }

  boolean same(float left, float right) {
    return Float.compare(left, right) == 0;
  }

  boolean same(double left, double right) {
    return Double.compare(left, right) == 0;
  }

  boolean same(@Nullable Object left, @Nullable Object right) {
    if (left instanceof String text) {
      return text.equals(right);
    }
    if (depth == Structure.LAYERS) {
      return postpone(left, right);
    }
    depth++;
    boolean soFar = resume(left, right);
    depth--;
    return soFar;
  }

  private boolean postpone(@Nullable Object left, @Nullable Object right) {
    pending.add(left);
    pending.add(right);
    return true;
  }

  private boolean haveSameParts(Object left, @Nullable Object right) {
    if (left instanceof Record record) {
      return recordsAreSame(record, right);
    }
    if (left instanceof Optional<?> one && right instanceof Optional<?> other) {
      return same(one.orElse(null), other.orElse(null));
    }
    if (right != null && Containers.isStandard(left) && Containers.isStandard(right)) {
      return containersAreSame(left, right);
    }
    return left.equals(right);
  }

  private boolean recordsAreSame(Record left, @Nullable Object right) {
    MethodHandle comparison = structure.shape(left).comparison();
    if (comparison == null) {
      return left.equals(right);
    }
    try {
      return right != null
          && left.getClass() == right.getClass()
          && (boolean) comparison.invokeExact(this, left, (Record) right);
    } catch (Throwable thrown) {
      throw Machine.rethrow(thrown);
    }
  }

  private boolean containersAreSame(Object left, Object right) {
    if (left instanceof List<?> one && right instanceof List<?> other) {
      return listsAreSame(one, other);
    }
    if (left instanceof Map.Entry<?, ?> one && right instanceof Map.Entry<?, ?> other) {
      return same(one.getKey(), other.getKey()) && same(one.getValue(), other.getValue());
    }
    if (left instanceof Map<?, ?> one && right instanceof Map<?, ?> other) {
      return one.size() == other.size() && mapsAreSame(one, other);
    }
    if (left instanceof Set<?> one
        && right instanceof Set<?> other
        && isUnhashed(one)
        && isUnhashed(other)) {
      return smallSetsAreSame(one, other);
    }
    return left.equals(right);
  }

  private boolean listsAreSame(List<?> left, List<?> right) {
    if (left.size() != right.size()) {
      return false;
    }
    Iterator<?> others = right.iterator();
    for (Object element : left) {
      if (!same(element, others.next())) {
        return false;
      }
    }
    return true;
  }

  /** Other sets have hashed or ordered their elements already, and so these are not deep. */
  private static boolean isUnhashed(Set<?> set) {
    return set.getClass() == Set.of(0).getClass();
  }

  /** Such sets have at most two elements. */
  private boolean smallSetsAreSame(Set<?> one, Set<?> other) {
    Object[] left = one.toArray();
    Object[] right = other.toArray();
    if (left.length != 2 || right.length != 2) {
      return listsAreSame(Arrays.asList(left), Arrays.asList(right));
    }
    // All that lies above a guess must follow from it, so no other pair may be under way.
    if (depth > 0) {
      return postpone(one, other);
    }
    postpone(null, new Guess(left[0], left[1], right[0], right[1]));
    return same(left[0], right[0]);
  }

  /**
   * Drops what followed from the latest guess and tries the other pairing, if there was a guess.
   */
  private boolean guessAgain() {
    while (!pending.isEmpty()) {
      Object marker = pending.removeLast();
      pending.removeLast();
      if (marker instanceof Guess guess) {
        postpone(guess.second(), guess.otherFirst());
        postpone(guess.first(), guess.otherSecond());
        return true;
      }
    }
    return false;
  }

  private boolean mapsAreSame(Map<?, ?> one, Map<?, ?> other) {
    for (Map.Entry<?, ?> entry : one.entrySet()) {
      Object value;
      try {
        value = other.get(entry.getKey());
      } catch (ClassCastException | NullPointerException foreignKey) {
        // How a map may say that it has no such key.
        return false;
      }
      if ((value == null && !other.containsKey(entry.getKey())) || !same(entry.getValue(), value)) {
        return false;
      }
    }
    return true;
  }
}
