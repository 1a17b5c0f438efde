package dev.totum.benchmarks.workloads;

import dev.totum.Fun;
import dev.totum.benchmarks.workloads.Tree.Fork;
import dev.totum.benchmarks.workloads.Tree.Leaf;
import fj.control.Trampoline;
import java.util.ArrayDeque;

/** Scores a game tree for two players who take turns. */
record MutualRecursion(Tree input) implements Workload {
  @Fun
  static long best(Tree tree) {
    return switch (tree) {
      case Leaf(long value) -> value;
      case Fork(var left, var right) -> Math.max(worst(left), worst(right));
    };
  }

  @Fun
  static long worst(Tree tree) {
    return switch (tree) {
      case Leaf(long value) -> value;
      case Fork(var left, var right) -> Math.min(best(left), best(right));
    };
  }

  @Override
  public Object source() {
    return best(input);
  }

  @Override
  public Object evaluator() {
    return MutualRecursionEval.best(input);
  }

  @Override
  public Object trampoline() {
    return bounceBest(input).run();
  }

  private static Trampoline<Long> bounceBest(Tree tree) {
    return switch (tree) {
      case Leaf(long value) -> Trampoline.pure(value);
      case Fork(var left, var right) ->
          Trampoline.suspend(() -> bounceWorst(left))
              .bind(a -> bounceWorst(right).map(b -> Math.max(a, b)));
    };
  }

  private static Trampoline<Long> bounceWorst(Tree tree) {
    return switch (tree) {
      case Leaf(long value) -> Trampoline.pure(value);
      case Fork(var left, var right) ->
          Trampoline.suspend(() -> bounceBest(left))
              .bind(a -> bounceBest(right).map(b -> Math.min(a, b)));
    };
  }

  @Override
  public Object explicitStack() {
    // A frame is a right subtree and a 0, or the score of a left one and a 1.
    var trees = new ArrayDeque<Tree>();
    var numbers = new Longs();
    Tree tree = input;
    int depth = 0;
    while (true) {
      while (tree instanceof Fork fork) {
        trees.push(fork.right());
        numbers.push(0);
        depth++;
        tree = fork.left();
      }
      long score = ((Leaf) tree).value();
      while (true) {
        if (depth == 0) {
          return score;
        }
        if (numbers.pop() == 0) {
          break;
        }
        depth--;
        score = depth % 2 == 0 ? Math.max(numbers.pop(), score) : Math.min(numbers.pop(), score);
      }
      tree = trees.pop();
      numbers.push(score);
      numbers.push(1);
    }
  }
}
