package dev.totum.benchmarks.workloads;

import dev.totum.Fun;
import dev.totum.benchmarks.workloads.Items.End;
import dev.totum.benchmarks.workloads.Items.Item;
import fj.control.Trampoline;
import java.util.function.IntUnaryOperator;

/** Maps a function over a list, and appends the list to the result. */
record MapAndAppend(Items input) implements Workload {
  private static int twice(int number) {
    return 2 * number;
  }

  @Fun
  static Items map(IntUnaryOperator function, Items items) {
    return switch (items) {
      case End end -> end;
      case Item(int head, var tail) -> new Item(function.applyAsInt(head), map(function, tail));
    };
  }

  @Fun
  static Items append(Items front, Items back) {
    return switch (front) {
      case End end -> back;
      case Item(int head, var tail) -> new Item(head, append(tail, back));
    };
  }

  @Override
  public Object source() {
    return append(map(MapAndAppend::twice, input), input);
  }

  @Override
  public Object evaluator() {
    return MapAndAppendEval.append(MapAndAppendEval.map(MapAndAppend::twice, input), input);
  }

  @Override
  public Object trampoline() {
    return bounceAppend(bounceMap(MapAndAppend::twice, input).run(), input).run();
  }

  private static Trampoline<Items> bounceMap(IntUnaryOperator function, Items items) {
    if (!(items instanceof Item(int head, var tail))) {
      return Trampoline.pure(items);
    }
    int mapped = function.applyAsInt(head);
    return Trampoline.suspend(() -> bounceMap(function, tail)).map(rest -> new Item(mapped, rest));
  }

  private static Trampoline<Items> bounceAppend(Items front, Items back) {
    return front instanceof Item(int head, var tail)
        ? Trampoline.suspend(() -> bounceAppend(tail, back)).map(rest -> new Item(head, rest))
        : Trampoline.pure(back);
  }

  @Override
  public Object explicitStack() {
    return copyOnto(
        copyOnto(input, MapAndAppend::twice, new End()), IntUnaryOperator.identity(), input);
  }

  private static Items copyOnto(Items front, IntUnaryOperator function, Items back) {
    var heads = new Longs();
    for (Items rest = front; rest instanceof Item item; rest = item.tail()) {
      heads.push(function.applyAsInt(item.head()));
    }
    Items result = back;
    while (!heads.isEmpty()) {
      result = new Item((int) heads.pop(), result);
    }
    return result;
  }
}
