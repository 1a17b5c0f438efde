package dev.totum.benchmarks.workloads;

import dev.totum.Data;
import java.util.Random;

/** A linked list. Recursion on it is as deep as it is long, whatever the shape asked for. */
@Data
sealed interface Items {
  record End() implements Items {}

  record Item(int head, Items tail) implements Items {}

  /** No element is more than a few places from where it belongs. */
  static Items nearlySorted(int length) {
    var random = new Random(1);
    Items items = new End();
    for (int i = length; i > 0; i--) {
      items = new Item(i + random.nextInt(8), items);
    }
    return items;
  }
}
