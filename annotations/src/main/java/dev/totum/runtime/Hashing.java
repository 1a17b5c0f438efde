package dev.totum.runtime;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One run of {@link Structure#hash}. The hash of a record, a list, a set or a map is a weighted sum
 * of those of its parts, so the whole is a weighted sum over the leaves. Only a map's entry is not
 * linear, and has to wait for its parts.
 */
final class Hashing {
  private static final int BASE = 31;

  /** An entry whose key is being hashed, and the sum from before it. */
  private record AfterKey(int outerSum, @Nullable Object value) {}

  private record AfterValue(int outerSum, int keyHash) {}

  private final Structure structure;
  private final List<@Nullable Object> pending = new ArrayList<>();
  private int[] weights = new int[8];
  private int sum;

  Hashing(Structure structure) {
    this.structure = structure;
  }

  int hash(@Nullable Object root) {
    push(root, 1);
    while (!pending.isEmpty()) {
      Object next = pending.removeLast();
      if (next != null) {
        add(next, weights[pending.size()]);
      }
    }
    return sum;
  }

  private void add(Object value, int weight) {
    if (value instanceof AfterKey entry) {
      push(new AfterValue(entry.outerSum(), sum), weight);
      startSum(entry.value());
    } else if (value instanceof AfterValue entry) {
      sum = entry.outerSum() + weight * (entry.keyHash() ^ sum);
    } else if (value instanceof Record record && structure.shape(record).hashesParts()) {
      pushAll(structure.shape(record).parts(record), weight, BASE);
    } else if (value instanceof Optional<?> optional) {
      push(optional.orElse(null), weight);
    } else if (!Containers.isStandard(value)) {
      sum += weight * value.hashCode();
    } else if (value instanceof List<?> list) {
      sum += pushAll(list.toArray(), weight, BASE);
    } else if (value instanceof Set<?> set) {
      pushAll(set.toArray(), weight, 1);
    } else if (value instanceof Map<?, ?> map) {
      pushAll(map.entrySet().toArray(), weight, 1);
    } else if (value instanceof Map.Entry<?, ?> entry) {
      push(new AfterKey(sum, entry.getValue()), weight);
      startSum(entry.getKey());
    }
  }

  private void startSum(@Nullable Object value) {
    sum = 0;
    push(value, 1);
  }

  /** Returns the weight that a part before the first would have. */
  private int pushAll(@Nullable Object[] parts, int weightOfLast, int factor) {
    int weight = weightOfLast;
    for (int i = parts.length - 1; i >= 0; i--) {
      push(parts[i], weight);
      weight *= factor;
    }
    return weight;
  }

  private void push(@Nullable Object value, int weight) {
    if (pending.size() == weights.length) {
      weights = Arrays.copyOf(weights, 2 * weights.length);
    }
    weights[pending.size()] = weight;
    pending.add(value);
  }
}
