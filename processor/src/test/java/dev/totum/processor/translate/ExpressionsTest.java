package dev.totum.processor.translate;

import static dev.totum.processor.testing.Programs.run;
import static dev.totum.processor.testing.Sources.holder;

import org.junit.jupiter.api.Test;

/** Each program holds its evaluators against its source methods. */
class ExpressionsTest {
  @Test
  void keepsPromotionNarrowingAndOverflow() {
    run(
        holder(
            """
            @Fun static long mix(byte b, short s, char c, int i, long l) {
              b += i; s >>>= 3; c++; i *= 1.5; l <<= b; i >>= l;
              return b + s * c - ~i + (l >>> 7) % 1000 + (char) -s + (i ^ c & b | s) / +3;
            }
            @Fun static double real(float f, double d, long l) {
              return f / 3 + d % 2 - (int) d + (f < l ? l : f) + (long) f + -0.0 + 1e-3f;
            }
            @Fun static boolean logic(boolean a, boolean b) { a ^= b; b |= !a; return a == b & a != !b; }
            public static void main(String[] args) {
              for (int n : new int[] {0, 1, -1, 77, 65535, Integer.MAX_VALUE, Integer.MIN_VALUE}) {
                assert HolderEval.mix((byte) n, (short) n, (char) n, n, n * 31L)
                    == mix((byte) n, (short) n, (char) n, n, n * 31L);
                assert HolderEval.real(n / 7f, n * 1e3, n) == real(n / 7f, n * 1e3, n);
                assert HolderEval.logic(n > 0, n % 2 == 0) == logic(n > 0, n % 2 == 0);
              }
            }
            """));
  }

  @Test
  void readsAnOperandBeforeALaterOneAssignsIt() {
    run(
        holder(
            """
            @Fun static int stale(int x) {
              int y = x++ + ++x * (x = 5) - x--;
              y += (y = 2) + (x > 3 && (y += 4) > 0 ? y : -y);
              return x * 100 + y;
            }
            public static void main(String[] args) {
              for (int n = -3; n < 4; n++) assert HolderEval.stale(n) == stale(n);
            }
            """));
  }

  @Test
  void boxesAndUnboxesWhereJavaDoes() {
    run(
        holder(
            """
            @Fun static Object pick(boolean first, Integer whole, Double part) { return first ? whole : part; }
            @Fun static Integer keep(boolean first, Integer a, Integer b) { return first ? a : b; }
            @Fun static <T extends Integer> long bounded(T value) { Byte small = 3; small++; return value + small; }
            @Fun static boolean same(Integer a, Integer b) { return a == b; }
            public static void main(String[] args) {
              assert HolderEval.pick(true, 7, 0.5).equals(7.0);
              assert HolderEval.keep(true, null, 1) == null;
              assert HolderEval.bounded(4) == 8;
              assert !HolderEval.same(1000, 1000);
            }
            """));
  }

  @Test
  void translatesEveryFormOfFunctionValue() {
    run(
        holder(
            """
            @Data record Pair<A, B>(A first, B second) {}
            interface Triple { long of(int a, long b, Integer c); }
            @Fun static long twice(long n) { return 2 * n; }
            @Fun static long all(int n) {
              BiFunction<Integer, String, Pair<Integer, String>> make = Pair::new;
              ToLongFunction<Pair<Integer, String>> first = Pair::first;
              Pair<Integer, String> pair = make.apply(n, "x");
              Supplier<Integer> bound = pair::first;
              Function<Integer, Long> widened = Holder::twice;
              UnaryOperator<Long> again = widened.apply(1) == 2 ? x -> x + n : x -> x;
              Function<Integer, Function<Integer, Integer>> curried = a -> b -> { return a - b; };
              Triple triple = (a, b, c) -> a + b + c;
              Runnable nothing = () -> twice(n);
              nothing.run();
              return triple.of(bound.get(), again.apply(first.applyAsLong(pair)), curried.apply(9).apply(n));
            }
            public static void main(String[] args) { assert HolderEval.all(4) == 17 && all(4) == 17; }
            """));
  }
}
