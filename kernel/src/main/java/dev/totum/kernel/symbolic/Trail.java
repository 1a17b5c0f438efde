package dev.totum.kernel.symbolic;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An immutable list that grows at its end, so that paths share what came before they parted. */
final class Trail<T> {
  private final @Nullable T last;
  private final @Nullable Trail<T> before;
  private final int length;

  private Trail(@Nullable T last, @Nullable Trail<T> before) {
    this.last = last;
    this.before = before;
    this.length = before == null ? 0 : before.length + 1;
  }

  static <T> Trail<T> empty() {
    return new Trail<>(null, null);
  }

  Trail<T> with(T item) {
    return new Trail<>(item, this);
  }

  int length() {
    return length;
  }

  T last() {
    return Objects.requireNonNull(last);
  }

  Trail<T> before() {
    return Objects.requireNonNull(before);
  }

  Trail<T> first(int count) {
    Trail<T> trail = this;
    while (trail.length > count) {
      trail = trail.before();
    }
    return trail;
  }

  /** The items after the first few, oldest first. */
  List<T> after(int count) {
    List<T> items = new ArrayList<>();
    for (Trail<T> trail = this; trail.length > count; trail = trail.before()) {
      items.add(trail.last());
    }
    return items.reversed();
  }

  /** What all of them had before they parted. */
  static <T> Trail<T> common(List<Trail<T>> trails) {
    Trail<T> common = trails.getFirst();
    for (Trail<T> trail : trails) {
      Trail<T> other = trail.first(common.length);
      common = common.first(other.length);
      while (common.length > 0 && !common.equals(other)) {
        common = common.before();
        other = other.before();
      }
    }
    return common;
  }
}
