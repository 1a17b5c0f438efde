package dev.totum.processor.translate;

import static dev.totum.processor.testing.Programs.run;
import static dev.totum.processor.testing.Sources.holder;

import org.junit.jupiter.api.Test;

/** Code that data types carry with them. {@link HiddenCallsTest} has the near misses. */
class MembersTest {
  @Test
  void constructorsMayValidateCopyAndDelegate() {
    run(
        holder(
            """
            @Data record Node(String name, List<Node> children) {
              Node {
                if (name.isEmpty()) throw new IllegalArgumentException("no name among " + children.size());
                children = List.copyOf(Objects.requireNonNull(children));
              }
              Node(String name, Node... children) { this(name, List.of(children)); }
            }
            @Fun static Node renamed(Node node) {
              return new Node(node.name() + "'", node.children().stream().map(Holder::renamed).toList());
            }
            @Fun static Node sample() { return renamed(new Node("a", new Node("b"))); }
            public static void main(String[] args) { assert HolderEval.sample().equals(sample()); }
            """));
  }

  @Test
  void enumsMayHaveFieldsFunctionsAndBodies() {
    run(
        holder(
            """
            @Fun enum Op {
              PLUS("+", (a, b) -> a + b),
              TIMES("*", (a, b) -> a * b) { @Override int unit() { return 1; } };
              private final String symbol;
              final IntBinaryOperator code;
              Op(String symbol, IntBinaryOperator code) { this.symbol = symbol; this.code = code; }
              String symbol() { return symbol; }
              int unit() { return 0; }
            }
            @Fun static String table(int n) {
              String text = "";
              for (Op op : Op.values()) text += op.symbol() + op.code.applyAsInt(op.unit(), n) + op + op.ordinal();
              return text + Op.valueOf("PLUS").name();
            }
            public static void main(String[] args) { assert HolderEval.table(5).equals(table(5)); }
            """));
  }

  @Test
  void overridesOfObjectsMethodsAreCheckedAndUsed() {
    run(
        holder(
            """
            @Data sealed interface Expr {}
            record Var(String name) implements Expr, Comparable<Var> {
              @Override public String toString() { return name; }
              @Override public boolean equals(Object o) { return o instanceof Var v && name.equalsIgnoreCase(v.name); }
              @Override public int hashCode() { return name.toLowerCase(Locale.ROOT).hashCode(); }
              @Override public int compareTo(Var o) { return equals(o) ? 0 : name.compareTo(o.name); }
            }
            record Add(Expr left, Expr right) implements Expr {
              @Override public String toString() { return "(" + left + " + " + right + ")"; }
            }
            record Box<T>(T content) {
              @Override public String toString() { return "[" + content + "]"; }
              @Override public boolean equals(Object o) { return o instanceof Box<?> b && content.equals(b.content); }
              @Override public int hashCode() { return Objects.hash(content); }
            }
            @Fun static <T> String show(T value) { return "<" + value + ">"; }
            @Fun static String all() {
              Expr sum = new Add(new Var("x"), new Var("Y"));
              return show(new Box<>(sum)) + Set.of(new Box<>(sum)).contains(new Box<>(new Add(new Var("X"), new Var("y"))))
                  + Stream.of(new Var("b"), new Var("a")).sorted().toList();
            }
            public static void main(String[] args) { assert HolderEval.all().equals("<[(x + Y)]>true[a, b]"); }
            """));
  }

  @Test
  void exceptionsMayCarryPlainFields() {
    run(
        holder(
            """
            static class Failure extends RuntimeException {}
            static final class Misplaced extends Exception {
              final int position;
              Misplaced(int position) { super("at " + position); this.position = position; }
            }
            @Fun static int check(int n) throws Misplaced, Failure {
              if (n < 0) throw new Failure();
              if (n > 9) throw new Misplaced(n);
              return 0;
            }
            @Fun static String safely(int n) {
              try { return "" + check(n); }
              catch (Misplaced e) { return e.getMessage() + e.position; }
              catch (Failure e) { return "failed"; }
            }
            public static void main(String[] args) {
              for (int n : new int[] {-1, 1, 11}) assert HolderEval.safely(n).equals(safely(n));
            }
            """));
  }

  @Test
  void aMethodThatEveryRecordHasAsAComponentNeedsNoMark() {
    run(
        holder(
            """
            @Data sealed interface Token { int line(); }
            record Word(String text, int line) implements Token {}
            record End(int line) implements Token {}
            @Fun static int last(List<Token> tokens) { return tokens.getLast().line(); }
            public static void main(String[] args) {
              assert HolderEval.last(List.of(new End(1), new Word("w", 4))) == 4;
            }
            """));
  }
}
