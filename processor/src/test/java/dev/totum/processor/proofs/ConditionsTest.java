package dev.totum.processor.proofs;

import static dev.totum.processor.testing.Refusals.assertRefused;

import dev.totum.processor.testing.Programs;
import org.junit.jupiter.api.Test;

class ConditionsTest {
  @Test
  void provesAndTestsConditionsOnIntegers() {
    Programs.run(
        Prelude.with(
            """
            @Fun static long sum(@That("n >= 0") int n) { return n == 0 ? 0 : n + sum(n - 1); }
            @Fun static long sums(int n) {
              long total = 0;
              for (int i = 0; i < n; i++) total += sum(i);
              return total;
            }
            @Fun static long ofLength(String s, List<String> all) { return sum(s.length()) + sum(all.size()) + sum(Math.max(0, s.hashCode() % 9)); }
            @Fun static @That("result >= 0 && result <= n") int half(@That("n >= 0") int n) { return n < 2 ? 0 : 1 + half(n - 2); }
            @Fun static int log(@That("n > 0") int n) { return n == 1 ? 0 : 1 + log(n / 2); }
            @Fun static @That("result > 0") int gcd(@That("a > 0") int a, @That("b >= 0") int b) { return b == 0 ? a : gcd(b, a % b); }
            @Fun static int between(int lo, @That("lo <= hi") int hi) { return lo == hi ? 0 : 1 + between(lo + 1, hi); }
            @Fun static int parity(@That("n >= 0 && n % 2 == 0") long n) { return n == 0 ? 0 : parity(n - 2); }
            @Fun static @That("result == Math.max(a, b)") int larger(int a, int b) { return a < b ? b : a; }
            @Fun static @That("result == (n < 0 ? -n : n)") long magnitude(int n) { return n < 0 ? -(long) n : n; }
            @Fun static @That("result == (n > 0)") boolean positive(int n) { return n >= 1; }
            @Fun static int find(int[] a, @That("0 <= i && i <= a.length") int i) { return i == a.length ? -1 : a[i] == 0 ? i : find(a, i + 1); }
            @Fun static int search(int[] a) { return find(a, 0); }
            @Fun static <A> A first(@That("!xs.isEmpty()") List<A> xs) { return xs.get(0); }
            @Fun static String firstOr(List<String> xs) { return xs.isEmpty() ? "" : first(xs); }
            @Fun static int sign(@That("n != 0") int n) { return n > 0 ? 1 : n < 0 ? -1 : Proof.impossible(); }
            @Fun static long fits(long a, @That("a + b <= Long.MAX_VALUE && a / b >= 0") long b) { return a + b; }
            @Fun static double root(@That("x >= 0") double x) { return Math.sqrt(x); }
            @Fun static double safeRoot(double x) { return x >= 0 ? root(x) : 0; }
            @Fun static int digit(@That("c >= '0' && c <= '9'") char c, @That("strict") boolean strict) { return c - '0'; }
            record Count(@That("value >= 0") int value) {}
            @Fun static long total(Count count) { return sum(count.value()); }
            @Fun static Count less(Count count) { return count.value() > 0 ? new Count(count.value() - 1) : count; }
            @Fun static @That("result >= 0") int size(Nat x) { return x instanceof Succ(var p) ? Math.min(size(p), 99) + 1 : 0; }
            @Fun static @That("size(x) >= 0") Proof sized(Nat x) { return Proof.by(); }
            @Trusted("shifts") static @That("result < n && result >= 0") int smaller(@That("n > 0") int n) { return n >> 1; }
            @Fun static int bits(int n) { return n <= 0 ? 0 : 1 + bits(smaller(n)); }
            @Partial static int hail(@That("n > 0") int n) { return n == 1 || n > 999 ? 0 : 1 + hail(n % 2 == 0 ? n / 2 : 3 * n + 1); }
            static boolean refuses(Runnable call) {
              try { call.run(); return false; } catch (IllegalArgumentException expected) { return true; }
            }
            public static void main(String[] args) {
              assert HolderEval.sums(4) == 10 && HolderEval.bits(8) == 4 && HolderEval.fits(Long.MAX_VALUE - 1, 1) == Long.MAX_VALUE;
              assert HolderEval.fits(1, 0) == 1 && HolderEval.digit('7', true) == 7;
              assert refuses(() -> HolderEval.sum(-1)) && refuses(() -> HolderEval.between(2, 1)) && refuses(() -> HolderEval.parity(3));
              assert refuses(() -> HolderEval.fits(Long.MAX_VALUE, 1)) && refuses(() -> HolderEval.root(Double.NaN));
              assert refuses(() -> HolderEval.digit('a', true)) && refuses(() -> HolderEval.digit('1', false));
              assert refuses(() -> HolderEval.find(new int[0], -1));
              assert refuses(() -> HolderEval.hailWithin(9, 0)) && refuses(() -> HolderEval.hailDomain(9, 0));
            }
            """));
  }

  @Test
  void refusesConditionsThatMayFail() {
    assertRefused(
        Prelude.with(
            """
            @Fun static long sum(@That("n >= 0") long n) { return n == 0 ? 0 : n + sum(n - 1); }
            @Fun static long skips(@That("n >= 0") long n) { return n == 0 ? 0 : skips(n - 2); } // type: goal:  n - 2 >= 0
            @Fun static long wraps(@That("n >= 0") long n) { return sum(n + 1); } // type: wraps around
            @Fun static long magnitude(long n) { return sum(n < 0 ? -n : n); } // type: sum needs
            @Fun static LongUnaryOperator reference() { return Holder::sum; } // type: sum needs
            @Partial static long fromPartial(long n) { return sum(n); } // type: sum needs
            @Fun static long inLoop(long n) {
              long total = 0;
              for (long i = 3; i > -2; i--) total += sum(i); // type: sum needs
              return total;
            }
            @Fun static long inHandler(long n) {
              try { return 1 / n; } catch (ArithmeticException e) { return sum(n - 1); } // type: sum needs
            }
            @Fun static @That("result > n") int next(int n) { return n + 1; } // type: may break
            @Fun static @That("result < n") long lies(long n) { return n; } // type: may break
            @Fun static int last(@That("xs.size() > 0") List<Integer> xs) { return xs.get(xs.size() - 1); }
            @Fun static int cleared(@That("xs.size() > 0") List<Integer> xs) {
              xs.clear();
              return last(xs); // type: last needs
            }
            @Fun static long twice(BooleanSupplier flag) {
              return flag.getAsBoolean() && !flag.getAsBoolean() ? sum(-1) : 0; // type: sum needs
            }
            @Fun static long count(List<Integer> xs) { return xs.size(); }
            @Fun static long changes(List<Integer> xs) {
              long before = count(xs);
              xs.add(1);
              return before == count(xs) ? 0 : sum(-1); // type: sum needs
            }
            @Fun static long notANumber(double x) { return x == x ? 0 : sum(-1); } // type: sum needs
            @Fun static long identity(Nat x) { return new Succ(x) == new Succ(x) ? 0 : sum(-1); } // type: sum needs
            @Fun static long boxes(Integer a, Long b) { return a.longValue() == b && !a.equals(b) ? sum(-1) : 0; } // type: sum needs
            record Count(@That("value >= 0") long value) {}
            @Fun static Count negative() { return new Count(-1); } // type: Count needs
            record Reset(@That("value >= 0") long value) {
              Reset(int ignored, long value) { this(value); } // type: Reset needs
            }
            @Fun static Reset other() { return new Reset(0, 1); }
            @Data sealed interface Shape { @Fun long area(long scale); } // type: Dot.area needs
            record Dot() implements Shape { public long area(@That("scale >= 0") long scale) { return sum(scale); } }
            """));
  }

  @Test
  void provesConditionsOnResultsAndData() {
    Programs.accepted(
        Prelude.with(
            """
            @Fun static @That("result >= 1") long fact(@That("0 <= n && n <= 20") int n) { return n == 0 ? 1 : Math.max(1, n * fact(n - 1)); }
            @Fun static @That("result >= 0") int abs(@That("n > Integer.MIN_VALUE") int n) { return n < 0 ? -n : n; }
            @Fun static @That("lo <= result && result <= hi") int mid(@That("lo >= 0") int lo, @That("lo <= hi") int hi) { return lo + (hi - lo) / 2; }
            @Fun static int bs(int[] a, int k, @That("lo >= 0") int lo, int hi) { if (lo > hi) return -1; int m = mid(lo, hi); return a[m] == k ? m : a[m] < k ? (m < hi ? bs(a, k, m + 1, hi) : -1) : bs(a, k, lo, m - 1); }
            @Fun static @That("result == 2 * n") long dbl(@That("n >= 0") int n) { return n == 0 ? 0 : 2 + dbl(n - 1); }
            @Fun static @That("result == 0") int zero(@That("n >= 0") int n) { return n == 0 ? 0 : zero(zero(n - 1)); }
            @Fun static @That("result == a + b") int plus(@That("a >= 0 && a < 1000") int a, @That("b >= 0 && a + b < 1000") int b) { return b == 0 ? a : plus(a + 1, b - 1); }
            @Fun static @That("result.length() >= s.length()") String pad(String s) { return s + " "; }
            @Fun static @That("result == n") int loop(@That("n >= 0") int n) { int i = 0; while (i < n) i++; return i; }
            @Fun static Nat pred(@That("x != new Zero()") Nat x) { return switch (x) { case Succ(var p) -> p; case Zero z -> Proof.impossible(); }; }
            @Fun static Nat same(Nat x) { return pred(new Succ(x)); }
            @Fun static @That("pred(new Succ(x)) == x") Proof ps(Nat x) { return Proof.by(); }
            """));
  }
}
