package dev.totum.benchmarks.workloads;

import dev.totum.Data;
import dev.totum.Fun;
import fj.control.Trampoline;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;

/** Adds up the sizes of nested folders, recursing from inside a stream. */
final class ThroughStream implements Workload {
  @Data
  record Folder(long bytes, List<Folder> inside) {}

  private final Folder input;

  ThroughStream(Shape shape) {
    Folder file = new Folder(1, List.of());
    Folder top = file;
    if (shape.deep()) {
      for (int i = 1; i < shape.size(); i++) {
        top = new Folder(i, List.of(top, file));
      }
    } else {
      top = bushy(shape.size());
    }
    input = top;
  }

  private static Folder bushy(int size) {
    List<Folder> inside = new ArrayList<>();
    int left = size - 1;
    for (int ways = 4; ways > 0 && left > 0; ways--) {
      int share = (left + ways - 1) / ways;
      inside.add(bushy(share));
      left -= share;
    }
    return new Folder(size, List.copyOf(inside));
  }

  @Fun
  static long size(Folder folder) {
    return folder.bytes() + folder.inside().stream().mapToLong(ThroughStream::size).sum();
  }

  @Override
  public Object source() {
    return size(input);
  }

  @Override
  public Object evaluator() {
    return ThroughStreamEval.size(input);
  }

  @Override
  public Object trampoline() {
    return bounce(input, 0, input.bytes()).run();
  }

  private static Trampoline<Long> bounce(Folder folder, int index, long sum) {
    if (index == folder.inside().size()) {
      return Trampoline.pure(sum);
    }
    Folder next = folder.inside().get(index);
    return Trampoline.suspend(() -> bounce(next, 0, next.bytes()))
        .bind(size -> bounce(folder, index + 1, sum + size));
  }

  @Override
  public Object explicitStack() {
    var pending = new ArrayDeque<Folder>();
    pending.push(input);
    long sum = 0;
    while (!pending.isEmpty()) {
      Folder folder = pending.pop();
      sum += folder.bytes();
      for (Folder inner : folder.inside()) {
        pending.push(inner);
      }
    }
    return sum;
  }
}
