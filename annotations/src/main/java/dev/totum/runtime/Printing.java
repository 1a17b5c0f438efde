package dev.totum.runtime;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One run of {@link Structure#text}. */
final class Printing {
  private final Structure structure;
  private final StringBuilder out = new StringBuilder();

  /** What is still to print, last first. Punctuation is among it, as strings print themselves. */
  private final List<@Nullable Object> pending = new ArrayList<>();

  Printing(Structure structure) {
    this.structure = structure;
  }

  String text(@Nullable Object root) {
    pending.add(root);
    while (!pending.isEmpty()) {
      print(pending.removeLast());
    }
    return out.toString();
  }

  private void print(@Nullable Object value) {
    if (value instanceof String text) {
      out.append(text);
    } else if (value instanceof Record record && structure.shape(record).printsParts()) {
      printRecord(record, structure.shape(record));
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

  private void printRecord(Record record, RecordShape shape) {
    out.append(shape.name()).append('[');
    pending.add("]");
    @Nullable Object[] parts = shape.parts(record);
    for (int i = parts.length - 1; i >= 0; i--) {
      pending.add(parts[i]);
      pending.add("=");
      pending.add(shape.components().get(i));
      if (i > 0) {
        pending.add(", ");
      }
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
