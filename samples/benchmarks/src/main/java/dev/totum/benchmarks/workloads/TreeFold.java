package dev.totum.benchmarks.workloads;

import dev.totum.Fun;
import dev.totum.benchmarks.workloads.Tree.Fork;
import dev.totum.benchmarks.workloads.Tree.Leaf;
import fj.control.Trampoline;
import java.util.ArrayDeque;

/** Adds up the leaves of a tree. */
record TreeFold(Tree input) implements Workload {
  @Fun
  static long sum(Tree tree) {
    return switch (tree) {
      case Leaf(long value) -> value;
      case Fork(var left, var right) -> sum(left) + sum(right);
    };
  }

  @Override
  public Object source() {
    return sum(input);
  }

  @Override
  public Object evaluator() {
    return TreeFoldEval.sum(input);
  }

  @Override
  public Object trampoline() {
    return bounce(input).run();
  }

  private static Trampoline<Long> bounce(Tree tree) {
    return switch (tree) {
      case Leaf(long value) -> Trampoline.pure(value);
      case Fork(var left, var right) ->
          Trampoline.suspend(() -> bounce(left)).bind(a -> bounce(right).map(b -> a + b));
    };
  }

  @Override
  public Object explicitStack() {
    var pending = new ArrayDeque<Tree>();
    pending.push(input);
    long sum = 0;
    while (!pending.isEmpty()) {
      Tree tree = pending.pop();
      while (tree instanceof Fork fork) {
        pending.push(fork.right());
        tree = fork.left();
      }
      sum += ((Leaf) tree).value();
    }
    return sum;
  }
}
