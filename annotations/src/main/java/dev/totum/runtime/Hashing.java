package dev.totum.runtime;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One run of {@link Structure#hash}. */
final class Hashing {
  private enum Combination {
    POLYNOMIAL,
    SUM,
    EXCLUSIVE_OR
  }

  /** A value whose parts are being hashed. */
  private static final class Open {
    final @Nullable Object[] parts;
    final Combination combination;
    int next;
    int hash;

    Open(@Nullable Object[] parts, Combination combination, int seed) {
      this.parts = parts;
      this.combination = combination;
      this.hash = seed;
    }

    void add(int part) {
      hash =
          switch (combination) {
            case POLYNOMIAL -> 31 * hash + part;
            case SUM -> hash + part;
            case EXCLUSIVE_OR -> hash ^ part;
          };
    }
  }

  private final Structure structure;

  Hashing(Structure structure) {
    this.structure = structure;
  }

  int hash(@Nullable Object root) {
    Deque<Open> outer = new ArrayDeque<>();
    Open current = new Open(new @Nullable Object[] {root}, Combination.SUM, 0);
    while (true) {
      if (current.next < current.parts.length) {
        Object part = current.parts[current.next++];
        Open inner = part == null ? null : open(part);
        if (inner == null) {
          current.add(part == null ? 0 : part.hashCode());
        } else {
          outer.push(current);
          current = inner;
        }
      } else if (outer.isEmpty()) {
        return current.hash;
      } else {
        int finished = current.hash;
        current = outer.pop();
        current.add(finished);
      }
    }
  }

  private @Nullable Open open(Object value) {
    if (value instanceof Record record) {
      RecordShape shape = structure.shape(record);
      return shape.hashesParts() ? new Open(shape.parts(record), Combination.POLYNOMIAL, 0) : null;
    }
    if (value instanceof Optional<?> optional) {
      return new Open(new @Nullable Object[] {optional.orElse(null)}, Combination.SUM, 0);
    }
    if (!Containers.isStandard(value)) {
      return null;
    }
    return switch (value) {
      case List<?> list -> new Open(list.toArray(), Combination.POLYNOMIAL, 1);
      case Set<?> set -> new Open(set.toArray(), Combination.SUM, 0);
      case Map<?, ?> map -> new Open(map.entrySet().toArray(), Combination.SUM, 0);
      case Map.Entry<?, ?> entry ->
          new Open(
              new @Nullable Object[] {entry.getKey(), entry.getValue()},
              Combination.EXCLUSIVE_OR,
              0);
      default -> null;
    };
  }
}
