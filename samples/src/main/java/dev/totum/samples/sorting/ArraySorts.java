package dev.totum.samples.sorting;

import dev.totum.Fun;

/** Sorting and searching in place. */
@Fun
public final class ArraySorts {
  private ArraySorts() {}

  /** On sorted input it recurses once for each element, which its evaluator does not mind. */
  public static void quicksort(int[] values) {
    quicksort(values, 0, values.length - 1);
  }

  /** It ends because Totum infers that the pivot lands between the two bounds. */
  private static void quicksort(int[] values, int low, int high) {
    if (low < high) {
      int pivot = partition(values, low, high);
      quicksort(values, low, pivot - 1);
      quicksort(values, pivot + 1, high);
    }
  }

  private static int partition(int[] values, int low, int high) {
    int next = low;
    for (int i = low; i < high; i++) {
      if (values[i] < values[high]) {
        swap(values, next++, i);
      }
    }
    swap(values, next, high);
    return next;
  }

  private static void swap(int[] values, int i, int j) {
    int first = values[i];
    values[i] = values[j];
    values[j] = first;
  }

  /** How many of the sorted values are below the key. */
  public static int rank(int[] sorted, int key) {
    int low = 0;
    int high = sorted.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (sorted[middle] < key) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
