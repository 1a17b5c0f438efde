package dev.totum.runtime;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One run of {@link Structure#hash}. The hash of a record, a list, a set or a map is a weighted sum
 * of those of its parts, so the whole is a weighted sum over the leaves, and a deep part can be
 * added later. Only a map's entry is not linear, and has to wait for its parts.
 */
final class Hashing {
  private static final int BASE = 31;

  /** What is still to do, with the weight that its result has in the sum. */
  private sealed interface Task {}

  private record Part(Object value, int weight) implements Task {}

  /** An entry whose key is being hashed, and the sum from before it. */
  private record AfterKey(int outerSum, @Nullable Object value, int weight) implements Task {}

  private record AfterValue(int outerSum, int keyHash, int weight) implements Task {}

  private final Structure structure;
  private final List<Task> pending = new ArrayList<>();
  private int sum;
  private int depth;

  Hashing(Structure structure) {
    this.structure = structure;
  }

  /** One handle that adds all the components of a record, given the record's own weight. */
  static MethodHandle ofRecord(List<MethodHandle> getters) throws ReflectiveOperationException {
    List<MethodHandle> steps = new ArrayList<>();
    int factor = 1;
    for (MethodHandle getter : getters.reversed()) {
      var type =
          MethodType.methodType(void.class, getter.type().returnType(), int.class, int.class);
      MethodHandle add = MethodHandles.lookup().findVirtual(Hashing.class, "add", type);
      steps.addFirst(
          MethodHandles.filterArguments(MethodHandles.insertArguments(add, 3, factor), 1, getter));
      factor *= BASE;
    }
    MethodHandle nothing =
        MethodHandles.empty(
            MethodType.methodType(void.class, Hashing.class, Record.class, int.class));
    return RecordShape.inOrder(
        steps, nothing, (first, rest) -> MethodHandles.foldArguments(rest, first));
  }

  int hash(Object root) {
    addParts(root, 1);
    while (!pending.isEmpty()) {
      Task next = pending.removeLast();
      if (next instanceof Part part) {
        addParts(part.value(), part.weight());
      } else if (next instanceof AfterKey entry) {
        pending.add(new AfterValue(entry.outerSum(), sum, entry.weight()));
        startSum(entry.value());
      } else if (next instanceof AfterValue entry) {
        sum = entry.outerSum() + entry.weight() * (entry.keyHash() ^ sum);
      }
    }
    return sum;
  }

  void add(boolean part, int weight, int factor) {
    add(Boolean.hashCode(part), weight, factor);
  }

  void add(int part, int weight, int factor) {
    sum += weight * factor * part;
  }

  void add(long part, int weight, int factor) {
    add(Long.hashCode(part), weight, factor);
  }

  void add(float part, int weight, int factor) {
    add(Float.hashCode(part), weight, factor);
  }

  void add(double part, int weight, int factor) {
    add(Double.hashCode(part), weight, factor);
  }

  void add(@Nullable Object part, int weight, int factor) {
    if (part == null) {
      return;
    }
    if (part instanceof String text) {
      add(text.hashCode(), weight, factor);
    } else if (depth == Structure.LAYERS) {
      pending.add(new Part(part, weight * factor));
    } else {
      depth++;
      addParts(part, weight * factor);
      depth--;
    }
  }

  private void addParts(Object value, int weight) {
    if (value instanceof Record record) {
      addRecord(record, weight);
    } else if (value instanceof Optional<?> optional) {
      add(optional.orElse(null), weight, 1);
    } else if (Containers.isStandard(value)) {
      addContainer(value, weight);
    } else {
      add(value.hashCode(), weight, 1);
    }
  }

  private void addRecord(Record record, int weight) {
    MethodHandle hashing = structure.shape(record).hashing();
    if (hashing == null) {
      add(record.hashCode(), weight, 1);
      return;
    }
    try {
      hashing.invokeExact(this, record, weight);
    } catch (Throwable thrown) {
      throw Machine.rethrow(thrown);
    }
  }

  private void addContainer(Object container, int weight) {
    if (container instanceof List<?> list) {
      int factor = 1;
      for (var elements = list.listIterator(list.size()); elements.hasPrevious(); factor *= BASE) {
        add(elements.previous(), weight, factor);
      }
      sum += weight * factor;
    } else if (container instanceof Set<?> set) {
      for (Object element : set) {
        add(element, weight, 1);
      }
    } else if (container instanceof Map<?, ?> map) {
      addContainer(map.entrySet(), weight);
    } else if (depth > 0) {
      // An entry starts a sum of its own, so no other may be under way.
      pending.add(new Part(container, weight));
    } else if (container instanceof Map.Entry<?, ?> entry) {
      pending.add(new AfterKey(sum, entry.getValue(), weight));
      startSum(entry.getKey());
    }
  }

  private void startSum(@Nullable Object value) {
    sum = 0;
    add(value, 1, 1);
  }
}
