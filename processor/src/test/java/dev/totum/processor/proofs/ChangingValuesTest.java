package dev.totum.processor.proofs;

import static dev.totum.processor.testing.Refusals.assertRefused;

import org.junit.jupiter.api.Test;

/** Values that the logic could take for the same, though a run tells them apart. */
class ChangingValuesTest {
  @Test
  void forgetsWhatWasReadOfACollectionAtAWrite() {
    assertRefused(
        Prelude.with(
            """
            @Fun static int count(List<Integer> xs) { return xs.size(); }
            @Trusted("it is the size") static @That("result == count(xs)") int fast(List<Integer> xs) { return xs.size(); }
            @Fun static int needs(@That("count(xs) == 0") List<Integer> xs) { return 0; }
            @Fun static @That("result == 0") int twice(List<Integer> xs) {
              int before = fast(xs);
              xs.add(1);
              return before == fast(xs) ? 0 : 1; // type: may break
            }
            @Fun static int written(@That("count(xs) == 0") List<Integer> xs) { xs.add(1); return needs(xs); } // type: needs needs
            @Fun static void looped(@That("count(xs) == 0") List<Integer> xs) { for (int i = 0; i < 2; i++) { needs(xs); xs.add(1); } } // type: needs needs
            @Fun static int caught(@That("count(xs) == 0") List<Integer> xs, int n) {
              try { xs.add(1); return 1 / n; } catch (ArithmeticException e) { return needs(xs); } // type: needs needs
            }
            @Fun static IntSupplier later(@That("count(xs) == 0") List<Integer> xs) { return () -> needs(xs); } // type: needs needs
            record Counted(List<Integer> xs, @That("n == count(xs)") int n) {} // type: can change after the Counted has been built
            @Fun static int open(Counted counted) { return counted.n(); }

            @Fun static int unwritten(List<Integer> xs) { xs.add(1); return fast(xs) == 0 ? needs(xs) : 0; }
            @Fun static int elsewhere(@That("count(xs) == 0") List<Integer> xs) {
              List<Integer> own = new ArrayList<>();
              own.add(1);
              return needs(xs);
            }
            record Kept(List<Integer> xs, @That("n == count(xs)") int n) { Kept { xs = List.copyOf(xs); } }
            @Fun static int kept(Kept kept) { return kept.n() == 0 ? needs(kept.xs()) : 0; }
            """));
  }

  @Test
  void tellsEqualDoublesApart() {
    assertRefused(
        Prelude.with(
            """
            record Real(double value) {}
            @Partial static int inverse(double d) { return 1 / d > 0 ? 0 : inverse(d); }
            @Fun static int zero(@That("r.value() == 0.0") Real r) { return Proof.cast(inverse(r.value()), Proof.by()); } // type: does not show
            @Partial static int sign(Real r) { return Math.copySign(1.0, r.value()) > 0 ? 0 : sign(r); }
            @Fun static int nan(Real r, Real s) {
              return r.equals(s) && Math.copySign(1.0, s.value()) > 0 ? Proof.cast(sign(r), Proof.by()) : 0; // type: no proof can show
            }
            """));
  }

  @Test
  void letsTheCallerChangeACollectionBeforeItRunsWhatWasReturned() {
    assertRefused(
        Prelude.with(
            """
            @Fun static IntSupplier stride(List<Integer> xs) {
              if (xs.isEmpty() || xs.size() > 5) return () -> 0;
              return () -> { int step = xs.size(), i = 0; while (i < 10) i += step; return i; }; // termination: stride
            }
            @Fun static IntSupplier cell(int[] xs) {
              if (xs[0] < 1 || xs[0] > 5) return () -> 0;
              return () -> { int step = xs[0], i = 0; while (i < 10) i += step; return i; }; // termination: cell
            }
            @Fun private static IntSupplier from(int n, List<Integer> xs, int fuel) {
              while (n < 0) {} // termination: from
              if (xs.isEmpty() || xs.size() > 5 || fuel <= 0) return () -> 0;
              return () -> from(xs.size() - 1, xs, fuel - 1).getAsInt();
            }
            @Fun static IntSupplier fromZero(List<Integer> xs) { return from(0, xs, 3); }
            @Fun static IntSupplier reaches(List<Integer> xs) {
              IntSupplier spin = () -> { while (true) {} }; // termination: reaches
              if (!xs.isEmpty()) return () -> 0;
              return () -> xs.isEmpty() ? 0 : spin.getAsInt();
            }
            @Fun static Lazy<Integer> passes(List<Integer> xs) {
              IntUnaryOperator spin = n -> { while (n > 0) {} return 0; }; // termination: passes
              IntUnaryOperator same = spin;
              IntUnaryOperator further = n -> same.applyAsInt(n);
              if (!xs.isEmpty()) return Lazy.of(() -> 0);
              return Lazy.of(() -> further.applyAsInt(xs.size()));
            }
            @Fun static int none(@That("n <= 0") int n) { return n; }
            @Fun static IntSupplier obliges(List<Integer> xs) {
              IntUnaryOperator ask = n -> none(n); // type: none needs
              if (!xs.isEmpty()) return () -> 0;
              return () -> ask.applyAsInt(xs.size());
            }
            @Codata record Ints(int head, Lazy<Ints> tail) {}
            @Fun static int first(@That("xs.size() > 0") List<Integer> xs) { return xs.get(0); }
            @Fun static Ints firsts(int head, @That("xs.size() > 0") List<Integer> xs) {
              return new Ints(head, Lazy.of(() -> firsts(0, xs))); // type: firsts needs
            }

            @Fun static IntSupplier readOnce(List<Integer> xs) {
              int step = xs.size();
              if (step < 1 || step > 5) return () -> 0;
              return () -> { int i = 0; while (i < 10) i += step; return i; };
            }
            @Fun static IntSupplier passesWhatItRead(List<Integer> xs) {
              IntUnaryOperator spin = n -> { while (n > 0) {} return 0; };
              int length = xs.size();
              if (length > 0) return () -> 0;
              return () -> spin.applyAsInt(length);
            }
            @Fun static IntSupplier fixed(String text, int[] xs) {
              if (text.isEmpty() || text.length() > 5 || xs.length > 5) return () -> 0;
              return () -> { int i = 0; while (i < 10) i += text.length() + xs.length; return i; };
            }
            @Fun static int run(IntSupplier s) { return s.getAsInt(); }
            @Fun static int lent(@That("xs.size() > 0") List<Integer> xs) { return run(() -> first(xs)); }
            """));
  }
}
