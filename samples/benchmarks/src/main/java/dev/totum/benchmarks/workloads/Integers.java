package dev.totum.benchmarks.workloads;

import dev.totum.Fun;
import fj.control.Trampoline;

/**
 * Counts the ways to take steps of 1 or of a stride. A stride of 2 gives Fibonacci's numbers, and
 * one of the whole distance gives a single chain of calls.
 */
final class Integers implements Workload {
  private final int distance;
  private final int stride;

  Integers(Shape shape) {
    // The calls grow by the golden ratio with each step.
    distance =
        shape.deep()
            ? shape.size()
            : (int) Math.round(Math.log(shape.size() / 2.4) / Math.log(1.618));
    stride = shape.deep() ? distance : 2;
  }

  @Fun
  static long ways(int distance, int stride) {
    return distance <= 0 || stride < 1
        ? 1
        : ways(distance - 1, stride) + ways(distance - stride, stride);
  }

  @Override
  public Object source() {
    return ways(distance, stride);
  }

  @Override
  public Object evaluator() {
    return IntegersEval.ways(distance, stride);
  }

  @Override
  public Object trampoline() {
    return bounce(distance, stride).run();
  }

  private static Trampoline<Long> bounce(int distance, int stride) {
    return distance <= 0 || stride < 1
        ? Trampoline.pure(1L)
        : Trampoline.suspend(() -> bounce(distance - 1, stride))
            .bind(a -> bounce(distance - stride, stride).map(b -> a + b));
  }

  @Override
  public Object explicitStack() {
    var pending = new Longs();
    pending.push(distance);
    long ways = 0;
    while (!pending.isEmpty()) {
      for (long left = pending.pop(); left > 0; left--) {
        pending.push(left - stride);
      }
      ways++;
    }
    return ways;
  }
}
