package dev.totum.processor.generate;

import static dev.totum.processor.testing.Sources.holder;

import dev.totum.processor.testing.Programs;
import org.junit.jupiter.api.Test;

class FuelTest {
  @Test
  void chargesEachCallAndEachRoundOfALoop() {
    Programs.run(
        holder(
            """
            @Fun static int free(int n) { return n <= 0 ? 0 : 1 + free(n - 1); }
            @Partial static int down(int n) { return n == 0 ? free(9) : 1 + down(n - 1); }
            @Partial static void tail(int n) { if (n != 0) tail(n - 1); }

            @Partial static int loops(int n) {
              int i = 0;
              while (i != n) i++;
              do { i++; } while (i < 0);
              for (String s : List.of("a", "b")) if (s.equals("b")) break;
              return i;
            }

            public static void main(String[] args) {
              assert HolderEval.downWithin(1_000_001, 1_000_000).equals(new Outcome.Done<>(1_000_009, 1_000_001));
              assert HolderEval.downWithin(1_000_000, 1_000_000) instanceof Outcome.OutOfFuel;
              assert HolderEval.downWithin(0, 0) instanceof Outcome.OutOfFuel;
              assert HolderEval.tailWithin(Long.MAX_VALUE, 3).equals(new Outcome.Done<Void>(null, 4));
              assert HolderEval.loopsWithin(100, 5).equals(new Outcome.Done<>(6, 1 + 5 + 1 + 2));
              assert HolderEval.down(1_000_000) == 1_000_009;
            }
            """));
  }

  @Test
  void cannotBeCheatedByAHandlerOrAnOlderClosure() {
    Programs.run(
        holder(
            """
            @Partial static int spin(int n) { while (true) n++; }

            @Partial static int swallow() {
              try { return spin(0); } catch (Throwable stopped) { return -1; }
            }

            @Partial static int retry() {
              while (true) { try { return spin(0); } catch (Throwable stopped) { continue; } }
            }

            @Partial @Data record Job(IntSupplier run) {}
            @Partial static Job later() { return new Job(() -> spin(0)); }
            @Partial static int force(Job job) { return job.run().getAsInt(); }
            @Partial static int divide(int n) { return 1 / n; }

            public static void main(String[] args) {
              assert HolderEval.swallowWithin(50) instanceof Outcome.OutOfFuel;
              assert HolderEval.retryWithin(50) instanceof Outcome.OutOfFuel;
              assert HolderEval.forceWithin(50, HolderEval.later()) instanceof Outcome.OutOfFuel;
              try { HolderEval.divideWithin(5, 0); assert false; } catch (ArithmeticException expected) {}
              try { HolderEval.divideWithin(-1, 1); assert false; } catch (IllegalArgumentException expected) {}
              assert HolderEval.divide(1) == 1;
            }
            """));
  }

  @Test
  void chargesALambdaThatTakesAFunctionOutOfAPartialType() {
    Programs.run(
        holder(
            """
            @Partial @Data sealed interface Value {}
            record Num(int n) implements Value {}
            record Closure(UnaryOperator<Value> body) implements Value {}

            @Partial static Value omega() {
              Closure self = new Closure(v -> ((Closure) v).body().apply(v));
              return self.body().apply(self);
            }

            @Partial static Value successor() {
              return new Closure(v -> v instanceof Num(var n) ? new Num(n + 1) : v).body().apply(new Num(1));
            }

            public static void main(String[] args) {
              assert HolderEval.omegaWithin(100_000) instanceof Outcome.OutOfFuel;
              assert HolderEval.successorWithin(1).equals(new Outcome.Done<Value>(new Num(2), 1));
            }
            """));
  }

  @Test
  void stopsALongRunWhenItsThreadIsInterrupted() {
    Programs.run(
        holder(
            """
            @Partial static int spin(int n) { return spin(n + 1); }

            @Partial static int retry() {
              while (true) { try { return spin(0); } catch (RuntimeException stopped) { continue; } }
            }

            public static void main(String[] args) {
              Thread.currentThread().interrupt();
              for (Runnable run : List.<Runnable>of(
                  () -> HolderEval.spin(0), () -> HolderEval.spinWithin(Long.MAX_VALUE, 0), HolderEval::retry)) {
                try { run.run(); assert false; } catch (java.util.concurrent.CancellationException expected) {}
              }
              assert Thread.interrupted();
            }
            """));
  }

  @Test
  void derivesTheDomainAsACallTree() {
    Programs.run(
        holder(
            """
            @Partial static int f91(int n) { return n > 100 ? n - 10 : f91(f91(n + 11)); }
            @Partial static long down(long n) { return n == 0 ? 0 : down(n - 1); }

            static Derivation done(Outcome<Derivation> outcome) { return ((Outcome.Done<Derivation>) outcome).value(); }

            public static void main(String[] args) {
              Derivation tree = done(HolderEval.f91Domain(5, 99));
              assert tree.toString().equals(String.join("\\n",
                  "f91(99) = 91", "  f91(110) = 100", "  f91(100) = 91", "    f91(111) = 101", "    f91(101) = 91"));
              assert tree.premises().get(1).arguments().equals(List.of(100));
              assert HolderEval.f91Domain(4, 99) instanceof Outcome.OutOfFuel;
              assert done(HolderEval.downDomain(200_000, 100_000)).toString().endsWith("[100000] down(0) = 0");
            }
            """));
  }
}
