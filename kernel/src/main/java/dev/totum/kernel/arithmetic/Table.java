package dev.totum.kernel.arithmetic;

import java.util.Optional;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * An immutable map from natural numbers. The place of a key depends on that key alone, so two
 * versions of a table are compared in time proportional to their difference.
 */
public final class Table<V> {
  private final @Nullable V value;
  private final @Nullable Table<V> odd;
  private final @Nullable Table<V> even;

  private Table(@Nullable V value, @Nullable Table<V> odd, @Nullable Table<V> even) {
    this.value = value;
    this.odd = odd;
    this.even = even;
  }

  public static <V> Table<V> empty() {
    return new Table<>(null, null, null);
  }

  public @Nullable V get(int key) {
    Table<V> node = this;
    for (int rest = key; rest > 0 && node != null; rest = (rest - 1) / 2) {
      node = rest % 2 == 1 ? node.odd : node.even;
    }
    return node == null ? null : node.value;
  }

  public Table<V> with(int key, V entry) {
    if (key == 0) {
      return new Table<>(entry, odd, even);
    }
    Table<V> child = key % 2 == 1 ? odd : even;
    Table<V> changed = (child == null ? Table.<V>empty() : child).with((key - 1) / 2, entry);
    return key % 2 == 1 ? new Table<>(value, changed, even) : new Table<>(value, odd, changed);
  }

  /** The keys of both tables. Where their entries differ, {@code common} gives one or none. */
  public Table<V> meet(Table<V> other, BiFunction<V, V, Optional<V>> common) {
    Table<V> both = meet(this, other, common);
    return both == null ? empty() : both;
  }

  private static <V> @Nullable Table<V> meet(
      @Nullable Table<V> left, @Nullable Table<V> right, BiFunction<V, V, Optional<V>> common) {
    if (left == null || right == null) {
      return null;
    }
    if (left.equals(right)) {
      return left;
    }
    V value = null;
    if (left.value != null && right.value != null) {
      value =
          left.value.equals(right.value)
              ? left.value
              : common.apply(left.value, right.value).orElse(null);
    }
    Table<V> odd = meet(left.odd, right.odd, common);
    Table<V> even = meet(left.even, right.even, common);
    return value == null && odd == null && even == null ? null : new Table<>(value, odd, even);
  }
}
