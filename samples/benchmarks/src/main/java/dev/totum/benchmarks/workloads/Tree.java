package dev.totum.benchmarks.workloads;

import dev.totum.Data;
import java.util.Random;

@Data
sealed interface Tree {
  record Leaf(long value) implements Tree {}

  record Fork(Tree left, Tree right) implements Tree {}

  static Tree of(Workload.Shape shape) {
    if (!shape.deep()) {
      return random(shape.size() / 2, new Random(1));
    }
    Tree tree = new Leaf(0);
    for (int i = 1; i < shape.size(); i++) {
      tree = new Fork(tree, new Leaf(i));
    }
    return tree;
  }

  private static Tree random(int leaves, Random random) {
    if (leaves == 1) {
      return new Leaf(random.nextInt(1000));
    }
    int left = 1 + random.nextInt(leaves - 1);
    return new Fork(random(left, random), random(leaves - left, random));
  }
}
