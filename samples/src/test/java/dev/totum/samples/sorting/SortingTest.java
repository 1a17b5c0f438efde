package dev.totum.samples.sorting;

import static com.google.common.truth.Truth.assertThat;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Size;

class SortingTest {
  @Property(seed = "1", tries = 200)
  void sortsListsAndKeepsTiesInOrder(@ForAll @Size(max = 40) List<Integer> items) {
    Comparator<Integer> byLastDigit = Comparator.comparingInt(item -> item % 10);
    List<Integer> expected = items.stream().sorted(byLastDigit).toList();
    assertThat(ListSortsEval.quicksort(items, byLastDigit)).isEqualTo(expected);
    assertThat(ListSortsEval.mergesort(items, byLastDigit)).isEqualTo(expected);
  }

  @Property(seed = "1", tries = 200)
  void sortsAndSearchesArrays(@ForAll @Size(max = 40) int[] values, @ForAll int key) {
    int[] expected = Arrays.stream(values).sorted().toArray();
    ArraySortsEval.quicksort(values);
    assertThat(values).isEqualTo(expected);
    assertThat(ArraySortsEval.rank(values, key))
        .isEqualTo(Arrays.stream(values).filter(value -> value < key).count());
  }

  @Example
  void survivesTheWorstCaseOfQuicksort() {
    int[] sorted = IntStream.range(0, 30_000).toArray();
    int[] values = sorted.clone();
    ArraySortsEval.quicksort(values);
    assertThat(values).isEqualTo(sorted);
  }
}
