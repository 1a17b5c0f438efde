package dev.totum.runtime;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodType;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One run of {@link Structure#text}. */
final class Printing {
  /**
   * The text of a class of records.
   *
   * @param labels what stands before each component, and after the last
   * @param getters they box, and a box prints as its primitive does
   */
  record Layout(List<String> labels, List<MethodHandle> getters) {
    static Layout of(Class<?> type, List<MethodHandle> getters) {
      List<String> labels = new ArrayList<>();
      String opening = type.getSimpleName() + "[";
      for (RecordComponent component : type.getRecordComponents()) {
        labels.add((labels.isEmpty() ? opening : ", ") + component.getName() + "=");
      }
      labels.add(labels.isEmpty() ? opening + "]" : "]");
      MethodType boxing = MethodType.methodType(Object.class, Record.class);
      return new Layout(labels, getters.stream().map(getter -> getter.asType(boxing)).toList());
    }

    @Nullable Object part(Record record, int index) {
      try {
        return (Object) getters.get(index).invokeExact(record);
      } catch (Throwable thrown) {
        throw Machine.rethrow(thrown);
      }
    }
  }

  private final Structure structure;
  private final StringBuilder out = new StringBuilder();

  /** What is still to print, last first. Punctuation is among it, as strings print themselves. */
  private final List<@Nullable Object> pending = new ArrayList<>();

  Printing(Structure structure) {
    this.structure = structure;
  }

  String text(Object root) {
    print(root);
    while (!pending.isEmpty()) {
      print(pending.removeLast());
    }
    return out.toString();
  }

  private void print(@Nullable Object value) {
    if (value instanceof String text) {
      out.append(text);
    } else if (value instanceof Record record) {
      printRecord(record, structure.shape(record).layout());
    } else if (value instanceof Optional<?> optional && optional.isPresent()) {
      enclose("Optional[", new Object[] {optional.get()}, "]");
    } else if (value == null || !Containers.isStandard(value)) {
      out.append(value);
    } else if (value instanceof Collection<?> collection) {
      enclose("[", collection.toArray(), "]");
    } else if (value instanceof Map<?, ?> map) {
      enclose("{", map.entrySet().toArray(), "}");
    } else if (value instanceof Map.Entry<?, ?> entry) {
      pending.add(entry.getValue());
      pending.add("=");
      pending.add(entry.getKey());
    }
  }

  private void printRecord(Record record, @Nullable Layout layout) {
    if (layout == null) {
      out.append(record);
      return;
    }
    out.append(layout.labels().getFirst());
    for (int i = layout.getters().size(); i > 0; i--) {
      pending.add(layout.labels().get(i));
      pending.add(layout.part(record, i - 1));
    }
  }

  private void enclose(String open, @Nullable Object[] parts, String close) {
    out.append(open);
    pending.add(close);
    for (int i = parts.length - 1; i >= 0; i--) {
      pending.add(parts[i]);
      if (i > 0) {
        pending.add(", ");
      }
    }
  }
}
