package dev.totum.benchmarks.workloads;

import dev.totum.Fun;
import dev.totum.benchmarks.workloads.Tree.Fork;
import dev.totum.benchmarks.workloads.Tree.Leaf;
import fj.control.Trampoline;
import java.util.ArrayDeque;

/** Copies a tree, with each leaf negated. */
record TreeRebuild(Tree input) implements Workload {
  @Fun
  static Tree negate(Tree tree) {
    return switch (tree) {
      case Leaf(long value) -> new Leaf(-value);
      case Fork(var left, var right) -> new Fork(negate(left), negate(right));
    };
  }

  @Override
  public Object source() {
    return negate(input);
  }

  @Override
  public Object evaluator() {
    return TreeRebuildEval.negate(input);
  }

  @Override
  public Object trampoline() {
    return bounce(input).run();
  }

  private static Trampoline<Tree> bounce(Tree tree) {
    return switch (tree) {
      case Leaf(long value) -> Trampoline.pure(new Leaf(-value));
      case Fork(var left, var right) ->
          Trampoline.suspend(() -> bounce(left)).bind(a -> bounce(right).map(b -> new Fork(a, b)));
    };
  }

  @Override
  public Object explicitStack() {
    // A frame holds the right subtree to visit, or else the finished left one.
    var trees = new ArrayDeque<Tree>();
    var leftIsDone = new Longs();
    Tree tree = input;
    while (true) {
      while (tree instanceof Fork fork) {
        trees.push(fork.right());
        leftIsDone.push(0);
        tree = fork.left();
      }
      Tree result = new Leaf(-((Leaf) tree).value());
      while (true) {
        if (trees.isEmpty()) {
          return result;
        }
        if (leftIsDone.pop() == 0) {
          break;
        }
        result = new Fork(trees.pop(), result);
      }
      tree = trees.pop();
      trees.push(result);
      leftIsDone.push(1);
    }
  }
}
