package dev.totum.samples.sorting;

import dev.totum.Fun;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Each recursion ends because a list gets shorter, which Totum infers. Both sorts are stable. */
@Fun
public final class ListSorts {
  private ListSorts() {}

  public static <T> List<T> quicksort(List<T> items, Comparator<T> order) {
    if (items.size() < 2) {
      return items;
    }
    T pivot = items.getFirst();
    List<T> rest = items.subList(1, items.size());
    List<T> below = rest.stream().filter(item -> order.compare(item, pivot) < 0).toList();
    List<T> others = rest.stream().filter(item -> order.compare(item, pivot) >= 0).toList();

    List<T> sorted = new ArrayList<>(quicksort(below, order));
    sorted.add(pivot);
    sorted.addAll(quicksort(others, order));
    return sorted;
  }

  public static <T> List<T> mergesort(List<T> items, Comparator<T> order) {
    if (items.size() < 2) {
      return items;
    }
    int middle = items.size() / 2;
    return merge(
        mergesort(items.subList(0, middle), order),
        mergesort(items.subList(middle, items.size()), order),
        order);
  }

  private static <T> List<T> merge(List<T> left, List<T> right, Comparator<T> order) {
    List<T> merged = new ArrayList<>();
    int i = 0;
    int j = 0;
    while (i < left.size() && j < right.size()) {
      merged.add(order.compare(left.get(i), right.get(j)) <= 0 ? left.get(i++) : right.get(j++));
    }
    merged.addAll(left.subList(i, left.size()));
    merged.addAll(right.subList(j, right.size()));
    return merged;
  }
}
