package dev.totum.benchmarks.workloads;

import java.util.Arrays;

/** An unboxed stack, as someone who cares for speed would write it. */
final class Longs {
  private long[] values = new long[16];
  private int size;

  void push(long value) {
    if (size == values.length) {
      values = Arrays.copyOf(values, 2 * size);
    }
    values[size++] = value;
  }

  long pop() {
    return values[--size];
  }

  boolean isEmpty() {
    return size == 0;
  }
}
