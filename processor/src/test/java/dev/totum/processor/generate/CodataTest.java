package dev.totum.processor.generate;

import static dev.totum.processor.testing.Sources.holder;

import dev.totum.processor.testing.Programs;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CodataTest {
  private static final String STREAM =
      """
      @Codata record Ints(long head, Lazy<Ints> tail) {}

      @Fun static Ints from(long n) { return new Ints(n, Lazy.of(() -> from(n + 1))); }

      @Fun static Ints map(LongUnaryOperator f, Ints s) {
        return new Ints(f.applyAsLong(s.head()), Lazy.of(() -> map(f, s.tail().get())));
      }

      @Fun static long nth(Ints s, int n) { return n <= 0 ? s.head() : nth(s.tail().get(), n - 1); }
      """;

  @Test
  void forcesAChainOfAMillionDelaysAndTriesAgainAfterAFailure() {
    Programs.run(
        holder(
            STREAM
                + """
                static boolean broken = true;

                public static void main(String[] args) {
                  Ints s = HolderEval.map(x -> x == 1 && broken ? x / (x - 1) : x, HolderEval.from(0));
                  for (int i = 0; i < 1_000_000; i++) s = HolderEval.map(x -> x + 1, s);
                  try {
                    s.tail().get();
                    assert false;
                  } catch (ArithmeticException expected) {
                    broken = false;
                  }
                  assert s.tail().get().head() == 1_000_001;
                  assert s.tail().get() == s.tail().get();
                }
                """));
  }

  @Test
  void sharesAStreamThatIsDefinedByItself() {
    Programs.run(
        holder(
            STREAM
                + """
                @Fun static Ints add(Ints a, Ints b) {
                  return new Ints(a.head() + b.head(), Lazy.of(() -> add(a.tail().get(), b.tail().get())));
                }

                @Fun static Ints fibs() {
                  return new Ints(0, Lazy.of(() -> new Ints(1, Lazy.of(() -> add(fibs(), fibs().tail().get())))));
                }

                public static void main(String[] args) {
                  long a = 0, b = 1;
                  for (int i = 0; i < 10_000; i++) { b = a + b; a = b - a; }
                  assert HolderEval.nth(HolderEval.fibs(), 10_000) == a;
                  assert HolderEval.fibs() == HolderEval.fibs();
                }
                """));
  }

  @Test
  void holdsNoDeadPrefixEvenWhenInterpreted(@TempDir Path folder)
      throws IOException, InterruptedException {
    var source =
        holder(
            STREAM
                + """
                @Fun static Ints naturals() { return new Ints(0, Lazy.of(() -> map(x -> x + 1, naturals()))); }

                @Fun static long sum(Ints s, int n) {
                  long sum = 0;
                  for (int i = 0; i < n; i++) { sum += s.head(); s = s.tail().get(); }
                  return sum;
                }

                @Fun static long named(int n) {
                  Ints all = from(0);
                  Ints rest = all.tail().get();
                  return 1 + nth(rest, n);
                }

                @Fun static long even(Ints s, int n) { return n <= 0 ? s.head() : odd(s.tail().get(), n - 1); }
                @Fun static long odd(Ints s, int n) { return n <= 0 ? -s.head() : even(s.tail().get(), n - 1); }

                public static void main(String[] args) {
                  int n = 300_000;
                  assert HolderEval.nth(HolderEval.naturals(), n) == n;
                  assert HolderEval.sum(HolderEval.from(1), n) == n * (n + 1L) / 2;
                  assert HolderEval.named(n) == n + 2;
                  assert HolderEval.even(HolderEval.from(0), n) == n;
                }
                """);
    SmallJvm.run(Programs.accepted(source), folder, "Holder", "-Xint", "-Xmx8m");
  }
}
