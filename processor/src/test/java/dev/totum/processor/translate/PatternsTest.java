package dev.totum.processor.translate;

import static dev.totum.processor.testing.Programs.run;
import static dev.totum.processor.testing.Sources.holder;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import org.junit.jupiter.api.Test;

class PatternsTest {
  @Test
  void treatsNullAsTheSourceDoes() {
    run(
        holder(
            """
            @Data sealed interface Tree {}
            enum Tip implements Tree { LOW, HIGH }
            record Node(Tree left, Tree right) implements Tree {}
            @Fun static int cases(Tree tree) {
              return switch (tree) {
                case Node(Node l, Tree r) -> 1;
                case Node(Tip l, Node r) -> 2;
                case Node(Tip l, Tip r) -> 3;
                case Tip tip -> tip == Tip.LOW ? 4 : 5;
              };
            }
            @Fun static int lenient(Tree tree) {
              return switch (tree) { case Node n when n.left() != null -> 1; case null, default -> 2; };
            }
            @Fun static int tests(Tree tree) {
              return tree instanceof Node(var l, Tree r) ? 1 : tree instanceof Tree any ? 2 : 3;
            }
            static Object outcome(ToIntFunction<Tree> f, Tree tree) {
              try { return f.applyAsInt(tree); } catch (RuntimeException e) { return e.getClass(); }
            }
            public static void main(String[] args) {
              List<Tree> small = Arrays.asList(null, Tip.LOW, Tip.HIGH, new Node(Tip.LOW, null));
              List<Tree> trees = new ArrayList<>(small);
              for (Tree l : small) for (Tree r : small) trees.add(new Node(l, r));
              for (Tree t : trees) {
                assert outcome(HolderEval::cases, t).equals(outcome(Holder::cases, t)) : t;
                assert outcome(HolderEval::lenient, t).equals(outcome(Holder::lenient, t)) : t;
                assert outcome(HolderEval::tests, t).equals(outcome(Holder::tests, t)) : t;
              }
            }
            """));
  }

  @Test
  void fallsThroughAndFindsADefaultInTheMiddle() {
    run(
        holder(
            """
            static final int SEVEN = 7;
            @Fun static int score(char c, String word, Integer boxed) {
              int total = 0;
              switch (c) {
                case 'a': total += 1;
                default: total += 10;
                case 'b', 'c': int extra = 100; total += extra; break;
                case SEVEN + 1: extra = 1000; total += extra;
              }
              switch (word) { case "x" -> total++; case "y" -> { if (total > 100) break; total = -1; } }
              return total + switch (boxed) { case -1: case 2: yield 5; default: yield 6; };
            }
            public static void main(String[] args) {
              for (char c : "abcz\\b".toCharArray())
                for (String word : List.of("x", "y", "z"))
                  for (int n = -1; n < 3; n++) assert HolderEval.score(c, word, n) == score(c, word, n);
            }
            """));
  }

  @Test
  void followsPatternVariablesThroughNegationAndDisjunction() {
    run(
        holder(
            """
            @Data sealed interface Ints {}
            record End() implements Ints {}
            record Link(int head, Ints tail) implements Ints {}
            @Fun static <L extends Ints> int odd(L list) {
              if (!(list instanceof Link(int head, var tail)) || !(head > 5 || head < -5)) return 0;
              if (head % 2 == 0) head = 0;
              return head + odd(tail);
            }
            public static void main(String[] args) {
              assert HolderEval.odd(new Link(7, new Link(-8, new Link(9, new Link(1, new End()))))) == 16;
            }
            """));
  }

  @Test
  void readsUnnamedPatterns() {
    assumeTrue(Runtime.version().feature() >= 22);
    run(
        holder(
            """
            @Data sealed interface Shape {}
            record Dot() implements Shape {}
            record Line(int length) implements Shape {}
            record Group(Shape first, Shape second) implements Shape {}
            @Fun static int depth(Shape shape) {
              IntUnaryOperator one = _ -> 1;
              return switch (shape) {
                case Dot _, Line(_) -> 0;
                case Group(var first, Shape _) -> one.applyAsInt(0) + depth(first);
              };
            }
            public static void main(String[] args) {
              assert HolderEval.depth(new Group(new Group(new Line(1), null), new Dot())) == 2;
            }
            """));
  }

  @Test
  void aGuardRunsOnceThoughSeveralPatternsFit() {
    assumeTrue(Runtime.version().feature() >= 22);
    run(
        holder(
            """
            @Data record Pair(Object left, Object right) {}
            @Fun static int left(Pair pair) {
              Deque<Boolean> answers = new ArrayDeque<>(List.of(false, false));
              return switch (pair) {
                case Pair(String _, _), Pair(_, String _) when answers.pop() -> -1;
                default -> answers.size();
              };
            }
            public static void main(String[] args) {
              assert HolderEval.left(new Pair("", "")) == 1;
              assert HolderEval.left(new Pair(0, "")) == 1;
              assert HolderEval.left(new Pair(0, 0)) == 2;
            }
            """));
  }
}
