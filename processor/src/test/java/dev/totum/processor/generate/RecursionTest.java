package dev.totum.processor.generate;

import static dev.totum.processor.generate.Samples.LOGGING;
import static dev.totum.processor.generate.Samples.NAT;
import static dev.totum.processor.generate.Samples.SEQ;

import org.junit.jupiter.api.Test;

class RecursionTest {
  @Test
  void keepsValuesOfEveryTypeAcrossACall() {
    Agreement.check(
        NAT
            + """
            @Data record All(boolean z, byte b, char c, short s, int i, long j, float f, double d, String t) {}

            @Fun static All keep(Nat n, boolean z, byte b, char c, short s, int i, long j, float f, double d, String t) {
              if (n instanceof Succ(var p)) {
                All below = keep(p, !z, (byte) (b - 3), (char) (c + 1), (short) (s * 3), -i, j * -7, -f, d / -2, t);
                return new All(z ^ below.z(), (byte) (b + below.b()), (char) (c ^ below.c()), (short) (s - below.s()),
                    i + below.i(), j ^ below.j(), f + below.f(), d - below.d(), t);
              }
              return new All(z, b, c, s, i, j, f, d, t);
            }

            @Fun static boolean z(Nat n) { return n instanceof Succ(var p) && !z(p); }
            @Fun static byte b(Nat n) { return n instanceof Succ(var p) ? (byte) (b(p) - 100) : -1; }
            @Fun static char c(Nat n) { return n instanceof Succ(var p) ? (char) (c(p) - 1) : '\\0'; }
            @Fun static float f(Nat n) { return n instanceof Succ(var p) ? -f(p) : 0f; }
            @Fun static double d(Nat n) { return n instanceof Succ(var p) ? d(p) * -1.001 : 1e-300; }
            @Fun static long j(Nat n) { return n instanceof Succ(var p) ? j(p) * -31 + 1 : Long.MIN_VALUE; }
            """,
        "#.keep(nat(3), true, (byte) -5, 'a', (short) -9, -1, -1L, -0f, 1.5, \"t\")",
        "#.keep(nat(20_000), true, (byte) 5, '\\uffff', (short) 9, 1, 1L << 40, 2f, 0.0, null)",
        "#.z(nat(20_001))",
        "#.b(nat(20_001))",
        "(int) #.c(nat(3))",
        "#.f(nat(20_001))",
        "#.d(nat(20_001))",
        "#.j(nat(20_001))");
  }

  @Test
  void keepsTheOrderOfEffectsAndShortCircuits() {
    Agreement.check(
        LOGGING
            + """
            @Data sealed interface Test {}
            record Probe(int tag) implements Test {}
            record Both(Test a, Test b) implements Test {}
            record Either(Test a, Test b) implements Test {}
            record Pick(Test condition, Test yes, Test no) implements Test {}

            @Fun static int run(Test test, IntUnaryOperator log) {
              int before = log.applyAsInt(100);
              int result = switch (test) {
                case Probe(int tag) -> log.applyAsInt(tag) % 2;
                case Both(var a, var b) -> run(a, log) > 0 && run(b, log) > 0 ? 1 : 0;
                case Either(var a, var b) -> run(a, log) > 0 || log.applyAsInt(7) < 0 || run(b, log) > 0 ? 1 : 0;
                case Pick(var c, var yes, var no) when run(c, log) > 0 -> log.applyAsInt(8) - 8 + run(yes, log);
                case Pick(var c, var yes, var no) -> run(no, log);
              };
              return log.applyAsInt(before + 1) - 101 + result;
            }

            static Test deep(int depth) {
              Test test = new Probe(1);
              for (int i = 0; i < depth; i++) {
                test = switch (i % 3) {
                  case 0 -> new Both(test, new Probe(i / 3));
                  case 1 -> new Either(test, new Probe(i / 7));
                  default -> new Pick(new Probe(i / 5), test, new Both(test, test == null ? null : new Probe(3)));
                };
              }
              return test;
            }
            """,
        "#.run(deep(0), logging())",
        "#.run(deep(12), logging())",
        "#.run(deep(20_000), logging())");
  }

  @Test
  void passesArgumentsThatTradePlaces() {
    Agreement.check(
        NAT
            + """
            @Fun static long rotate(Nat n, long a, long b, long c) {
              return n instanceof Succ(var p) ? rotate(p, b, c + a, a) : a * 3 + b * 5 + c;
            }

            @Fun static long nested(Nat n, long a, long b) {
              return n instanceof Succ(var p) ? a - nested(p, b, a + 1) * b : a;
            }
            """,
        "#.rotate(nat(50_000), 1, 2, 3)",
        "#.nested(nat(50_000), 1, 2)");
  }

  @Test
  void treatsNullsAsTheSourceDoes() {
    Agreement.check(
        NAT
            + """
            enum Colour { RED, GREEN }

            @Fun static int bySwitch(Nat n) {
              return switch (n) { case Zero z -> 0; case Succ(var p) -> 1 + bySwitch(p); };
            }

            @Fun static int byNestedPattern(Nat n) {
              return switch (n) {
                case Zero z -> 0;
                case Succ(Zero z) -> 1;
                case Succ(Succ(var p)) -> 2 + byNestedPattern(p);
              };
            }

            @Fun static int byTest(Nat n) { return n instanceof Succ s ? 1 + byTest(s.pred()) : 0; }
            @Fun static Nat pred(Succ n) { return n.pred(); }
            @Fun static int colour(Colour c) { return switch (c) { case RED -> 1; case GREEN -> 2; }; }
            @Fun static int unbox(Integer x) { int unused = x; return 0; }
            """,
        "#.bySwitch(null)",
        "#.bySwitch(above(null, 20_000))",
        "#.byNestedPattern(above(null, 1))",
        "#.byNestedPattern(above(null, 20_001))",
        "#.byTest(above(null, 20_000))",
        "#.pred(null)",
        "#.colour(Colour.GREEN)",
        "#.colour(null)",
        "#.unbox(null)");
  }

  @Test
  void letsExceptionsThroughUnwrapped() {
    Agreement.check(
        NAT
            + """
            interface Source { int read() throws java.io.IOException; }

            @Fun static int divide(Nat n, int by) {
              if (n instanceof Succ(var p)) return 1 + divide(p, by);
              int unused = 1 / by;
              return 0;
            }

            @Fun static int read(Nat n, Source source) throws java.io.IOException {
              return n instanceof Succ(var p) ? 1 + read(p, source) : source.read();
            }
            """,
        "#.divide(nat(2), 0)",
        "#.divide(nat(20_000), 0)",
        "#.read(nat(20_000), () -> 5)",
        "#.read(nat(2), () -> { throw new java.io.IOException(\"shallow\"); })",
        "#.read(nat(20_000), () -> { throw new java.io.IOException(\"deep\"); })");
  }

  @Test
  void goesDeepThroughChainsOfClosures() {
    Agreement.check(
        NAT
            + SEQ
            + """
            @Fun static long count(Nat n, LongUnaryOperator then) {
              return n instanceof Succ(var p) ? count(p, x -> then.applyAsLong(x + 1)) : then.applyAsLong(0);
            }

            @Fun static <A> Function<A, A> all(Seq<Function<A, A>> steps) {
              if (steps instanceof Cons<Function<A, A>>(var first, var rest)) {
                Function<A, A> later = all(rest);
                return x -> first.apply(later.apply(x));
              }
              return x -> x;
            }

            @Fun static <A, B> Seq<B> map(Function<? super A, ? extends B> f, Seq<A> xs) {
              return xs instanceof Cons<A>(var x, var rest) ? new Cons<>(f.apply(x), map(f, rest)) : new Nil<>();
            }

            @Fun static int pipeline(Seq<Integer> xs) {
              Seq<Function<Integer, Integer>> steps = map(k -> x -> x * 3 + k, xs);
              return all(steps).apply(1);
            }

            @Fun static Runnable repeat(Nat n, Runnable action) {
              if (n instanceof Succ(var p)) {
                Runnable rest = repeat(p, action);
                return () -> { rest.run(); action.run(); };
              }
              return () -> {};
            }

            static int run(Runnable action) { action.run(); return 0; }
            """,
        "#.count(nat(200_000), x -> -x)",
        "#.count(nat(3), null)",
        "#.pipeline(upTo(100_000))",
        "run(#.repeat(nat(50_000), () -> LOG.append('.')))");
  }

  @Test
  void boundsTheStackWhenDeepFunctionsCallEachOtherInAChain() {
    var members = new StringBuilder(NAT + "@Fun static int f0(Nat n, Nat all) { return 0; }\n");
    for (int i = 1; i <= 40; i++) {
      members.append(
          """
          @Fun static int f%1$d(Nat n, Nat all) {
            return n instanceof Succ(var p) ? 1 + f%1$d(p, all) : f%2$d(all, all);
          }
          """
              .formatted(i, i - 1));
    }
    Agreement.check(members.toString(), "#.f40(nat(1000), nat(1000))");
  }
}
