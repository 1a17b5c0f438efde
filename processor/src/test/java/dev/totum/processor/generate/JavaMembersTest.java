package dev.totum.processor.generate;

import static dev.totum.processor.generate.Samples.NAT;
import static dev.totum.processor.testing.Sources.source;

import dev.totum.processor.testing.Programs;
import org.junit.jupiter.api.Test;

class JavaMembersTest {
  @Test
  void comparesHashesAndPrintsDeepDataInCheckedCode() {
    Agreement.check(
        NAT
            + """
            @Fun static boolean same(Nat a, Nat b) { return a.equals(b) && Objects.equals(List.of(a), List.of(b)); }
            @Fun static int hash(Nat a) { return a.hashCode() + Objects.hashCode(a) + Objects.hash(1, a, "x"); }
            @Fun static <T> String show(T a) { return "<" + a + '>' + String.valueOf(a) + Objects.toString(a); }
            @Fun static String build(Nat a) { return new StringBuilder().append(a) + "%s %5d".formatted(a, 3) + a.toString(); }
            @Fun static int find(List<Nat> all, Nat a) { return all.contains(a) ? all.indexOf(a) + 10 * all.lastIndexOf(a) : -1; }
            """,
        "#.same(nat(20_000), nat(20_000))",
        "#.same(nat(20_000), nat(20_001))",
        "#.same(null, nat(1))",
        "#.hash(nat(20_000))",
        "#.show(nat(20_000))",
        "#.show(null)",
        "#.build(nat(20_000))",
        "#.find(List.of(nat(20_001), nat(20_000), nat(20_000)), nat(20_000))",
        "#.find(List.of(nat(1)), null)");
  }

  @Test
  void picksTheOverloadsThatTheSourceDoes() {
    Agreement.check(
        """
        @Data record Bag(List<String> names, Optional<Integer> limit) {}

        @Fun static String remove(int index) {
          List<Integer> numbers = new ArrayList<>(List.of(5, 0, 1));
          numbers.remove(index);
          numbers.remove(Integer.valueOf(index));
          return numbers.toString();
        }

        @Fun static String append(char c, byte b, float f) {
          Object text = "t";
          return new StringBuilder().append(c).append(c + 1).append(b).append(f).append(text) + "" + c + b + (c + b) + null;
        }

        @Fun static Bag grow(Bag bag, String name) {
          List<String> names = new ArrayList<>(bag.names());
          names.add(name);
          names.sort(Comparator.comparing(String::length).thenComparing(Comparator.reverseOrder()));
          return new Bag(List.of(Collections.max(names), names.getFirst()), Optional.of(bag.limit().orElse(0) + 1));
        }

        @Fun static int narrow(Object value) { return value instanceof String s ? s.length() : (Integer) value; }
        """,
        "#.remove(0)",
        "#.append('a', (byte) 1, 0.1f)",
        "#.grow(new Bag(List.of(\"bb\", \"a\"), Optional.empty()), \"c\")",
        "#.narrow(\"four\") + #.narrow(3)",
        "#.narrow(3L)");
  }

  @Test
  void erasesBoundsAndWildcards() {
    Agreement.check(
        """
        @Data record Box<T extends Number & Comparable<T>>(T value, List<T> more) {}

        @Fun static <T extends Comparable<? super T>> T larger(T a, T b) { return a.compareTo(b) >= 0 ? a : b; }
        @Fun static <T extends Comparable<? super T>> T largest(List<T> all) { return Collections.max(all); }
        @Fun static <T extends Number & Comparable<T>> Box<T> box(T a, T b) {
          return new Box<>(a.compareTo(b) > 0 && a.doubleValue() > 0 ? a : b, List.of(a));
        }
        @Fun static <T extends Number> T[] copy(T[] all) { return all.clone(); }
        @Fun static Object first(List<? super Integer> all) { return all.get(0); }
        @Fun static <X extends Exception> int orThrow(Optional<Integer> value, Supplier<X> failure) throws X {
          return value.orElseThrow(failure);
        }
        """,
        "#.larger(\"a\", \"b\")",
        "#.largest(List.of(2, 3, 1))",
        "#.box(2L, 1L)",
        "#.copy(new Long[] {1L})[0]",
        "#.first(List.<Object>of(\"text\"))",
        "#.orThrow(Optional.empty(), java.io.IOException::new)");
  }

  @Test
  void assertsWhereTheSourceDoes() {
    Agreement.check(
        """
        enum Side { LEFT, RIGHT }

        @Fun static int half(int n) {
          assert n >= 0;
          assert n % 2 == 0 : n;
          assert n < 10 : "large " + n;
          return n / EnumSet.allOf(Side.class).size();
        }

        static String failure(IntSupplier call) {
          try { return "" + call.getAsInt(); } catch (AssertionError e) { return "failed " + e.getMessage(); }
        }
        """,
        "failure(() -> #.half(4))",
        "failure(() -> #.half(-2))",
        "failure(() -> #.half(3))",
        "failure(() -> #.half(12))");
  }

  @Test
  void runsInstanceMethodsAndConstants() {
    Agreement.check(
        """
        enum Op {
          PLUS(1) { @Override long apply(long a, long b) { return a + b; } },
          TIMES(2) { @Override long apply(long a, long b) { return a * b; } };

          private final int level;
          Op(int level) { this.level = level; }
          @Fun int level() { return level; }
          @Fun abstract long apply(long a, long b);
        }

        private static final List<Long> OFFSETS = List.of(1L, 2L);
        private static final long FIRST = OFFSETS.get(0) + 1;
        static final BigInteger SHARED = BigInteger.TEN.pow(30);

        @Data sealed interface Expr { @Fun long value(); }
        record Num(long n) implements Expr {
          Num() { this(7); }
          @Override public long value() { return n + FIRST; }
        }
        record Binary(Op op, Expr left, Expr right) implements Expr {
          @Override public long value() { return op.apply(left.value(), right.value()) + op.level(); }
        }

        @Fun static Expr seven() { return new Num(); }
        @Fun static BigInteger shared() { return SHARED; }
        @Fun static long value(Expr e) { return e.value(); }

        static Expr deep(int n) {
          Expr e = new Num(1);
          while (n-- > 0) e = new Binary(n % 2 == 0 ? Op.PLUS : Op.TIMES, e, new Num(n));
          return e;
        }
        """,
        "#.value(deep(20_000))", "#.value(null)", "#.seven()", "#.shared() == SHARED");
  }

  @Test
  void offersInstanceMethodsWithTheReceiverFirst() {
    Programs.run(
        source(
            "Chain",
            """
            import dev.totum.*;
            @Data public sealed interface Chain<T> permits End, Link {
              @Fun int length();
              @Fun default <R> R pick(R some, R none) { return length() > 0 ? some : none; }

              static void main(String[] args) {
                Chain<String> chain = new End<>();
                for (int i = 0; i < 100_000; i++) chain = new Link<>("x", chain);
                assert ChainEval.length(chain) == 100_000;
                assert ChainEval.pick(chain, 1, 0) == 1;
              }
            }
            """),
        source("End", "record End<T>() implements Chain<T> { public int length() { return 0; } }"),
        source(
            "Link",
            """
            record Link<T>(T head, Chain<T> rest) implements Chain<T> {
              public int length() { return 1 + rest.length(); }
            }
            """));
  }
}
