package dev.totum.benchmarks.workloads;

import dev.totum.Fun;
import dev.totum.benchmarks.workloads.Items.Item;
import fj.control.Trampoline;

/** Sorts by insertion. The list is nearly sorted, so that the time is linear in the depth. */
record Sorting(Items input) implements Workload {
  @Fun
  static Items sort(Items items) {
    return items instanceof Item(int head, var tail) ? insert(head, sort(tail)) : items;
  }

  @Fun
  static Items insert(int value, Items sorted) {
    return sorted instanceof Item(int head, var tail) && head < value
        ? new Item(head, insert(value, tail))
        : new Item(value, sorted);
  }

  @Override
  public Object source() {
    return sort(input);
  }

  @Override
  public Object evaluator() {
    return SortingEval.sort(input);
  }

  @Override
  public Object trampoline() {
    return bounceSort(input).run();
  }

  private static Trampoline<Items> bounceSort(Items items) {
    return items instanceof Item(int head, var tail)
        ? Trampoline.suspend(() -> bounceSort(tail)).bind(sorted -> bounceInsert(head, sorted))
        : Trampoline.pure(items);
  }

  private static Trampoline<Items> bounceInsert(int value, Items sorted) {
    return sorted instanceof Item(int head, var tail) && head < value
        ? Trampoline.suspend(() -> bounceInsert(value, tail)).map(rest -> new Item(head, rest))
        : Trampoline.pure(new Item(value, sorted));
  }

  @Override
  public Object explicitStack() {
    var values = new Longs();
    Items sorted = input;
    while (sorted instanceof Item item) {
      values.push(item.head());
      sorted = item.tail();
    }
    var smaller = new Longs();
    while (!values.isEmpty()) {
      int value = (int) values.pop();
      while (sorted instanceof Item item && item.head() < value) {
        smaller.push(item.head());
        sorted = item.tail();
      }
      sorted = new Item(value, sorted);
      while (!smaller.isEmpty()) {
        sorted = new Item((int) smaller.pop(), sorted);
      }
    }
    return sorted;
  }
}
