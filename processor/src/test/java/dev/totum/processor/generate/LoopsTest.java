package dev.totum.processor.generate;

import org.junit.jupiter.api.Test;

class LoopsTest {
  private static final String TREE =
      """
      @Data record Tree(int label, List<Tree> children) {}

      static Tree tree(int depth) {
        Tree leaf = new Tree(-1, List.of());
        Tree tree = leaf;
        for (int i = 0; i < depth; i++) tree = new Tree(i, List.of(leaf, tree, new Tree(i % 5, List.of())));
        return tree;
      }
      """;

  @Test
  void resumesLoopsAfterADeepCall() {
    Agreement.check(
        TREE
            + """
            @Fun static long each(Tree tree, StringBuilder log) {
              long total = 0;
              int seen = 0;
              children:
              for (Tree child : tree.children()) {
                seen++;
                if (child.label() == 3) continue;
                for (int i = 0; i < 3; i++) {
                  if (child.label() == 2 && seen == 3) break children;
                  if (i == 1) total += each(child, log) * seen;
                  if (total == 7) continue children;
                  log.append(i);
                }
              }
              return total + seen;
            }

            @Fun static int indexed(Tree tree) {
              int i = 0;
              int most = 0;
              while (i < tree.children().size()) most = Math.max(most, indexed(tree.children().get(i++)));
              return most + 1;
            }

            @Fun static long streamed(Tree tree) {
              return tree.label()
                  + tree.children().stream().filter(c -> c.label() != -1).mapToLong(Holder::streamed).sum();
            }

            @Fun static void print(Tree tree, StringBuilder out) {
              out.append('(').append(tree.label());
              tree.children().forEach(child -> print(child, out));
              out.append(')');
            }

            static int done(Runnable action) { action.run(); return 0; }
            """,
        "#.each(tree(9), LOG)",
        "#.each(tree(20_000), LOG)",
        "#.indexed(tree(20_000))",
        "#.streamed(tree(20_000))",
        "done(() -> #.print(tree(20_000), LOG))",
        "#.each(new Tree(0, null), LOG)");
  }

  @Test
  void usesArraysAsTheSourceDoes() {
    Agreement.check(
        """
        @Data record Node(long weight, Node[] below) {}

        @Fun static long weigh(Node node) {
          long total = node.weight();
          for (Node child : node.below()) total += weigh(child);
          return total;
        }

        @Fun static int table(int rows, int at) {
          int[][] cells = new int[rows][2];
          int[][] ragged = new int[2][];
          for (int i = 0; i < rows; i++) cells[i][1] += i + cells[i].clone().length;
          return cells[at][1] + new int[] {4, 5}[1] + new byte[3].length + (ragged[0] == null ? 1 : 0);
        }

        @Fun static int sum(int... values) { int s = 0; for (int v : values) s += v; return s; }
        @Fun static int spread() { return sum() + sum(1, 2) + List.of("a", "b").size() + List.of(new String[] {"c"}).size(); }

        static Node chain(int n) {
          Node node = new Node(1, new Node[0]);
          while (n-- > 0) node = new Node(n, new Node[] {node});
          return node;
        }
        """,
        "#.weigh(chain(20_000))",
        "#.table(3, 2)",
        "#.table(3, 3)",
        "#.table(-1, 0)",
        "#.spread()",
        "#.sum(1, 2, 3)");
  }
}
