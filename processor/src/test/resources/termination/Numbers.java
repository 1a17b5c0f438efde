import dev.totum.*;
import java.util.*;

/** Loops on divisors, bits and grids. */
@Fun
class Numbers {
  static boolean prime(int n) {
    for (long i = 2; i * i <= n; i++) if (n % i == 0) return false;
    return n > 1;
  }

  static boolean primeByCast(int n) {
    for (int i = 3; (long) i * i <= n; i += 2) if (n % i == 0) return false;
    return true;
  }

  static boolean primeByQuotient(long n) {
    for (long i = 2; i <= n / i; i++) if (n % i == 0) return false;
    return true;
  }

  static List<Integer> factors(int n) {
    List<Integer> out = new ArrayList<>();
    for (int p = 2; (long) p * p <= n; p++) {
      while (n % p == 0) { out.add(p); n /= p; }
    }
    return out;
  }

  static int sieve(int n) {
    boolean[] crossed = new boolean[n];
    int count = 0;
    for (int i = 2; i < n; i++) {
      if (crossed[i]) continue;
      count++;
      for (long j = (long) i * i; j < n; j += i) crossed[(int) j] = true;
    }
    return count;
  }

  static int width(int n) { int w = 0; while (n != 0) { n >>>= 1; w++; } return w; }

  static int width(long n) { int w = 0; for (; n != 0; n >>>= 7) w++; return w; }

  static long power(long b, int e) { long r = 1; for (; e > 0; e >>= 1) { if ((e & 1) == 1) r *= b; b *= b; } return r; }

  static int digits(long n) { int d = 0; do { n /= 10; d++; } while (n != 0); return d; }

  static int gcd(int a, int b) { while (b != 0) { int t = a % b; a = b; b = t; } return a; }

  static int ones(int n) { int c = 0; while (n != 0) { n &= n - 1; c++; } return c; }

  static int ones(long n) { return n == 0 ? 0 : 1 + ones(n & (n - 1)); }

  static int prefix(int[] sums, int i) { int s = 0; for (; i > 0; i -= i & -i) s += sums[i]; return s; }

  static int signedShift(int n) { int w = 0; while (n != 0) { n >>= 1; w++; } return w; } // termination: signedShift

  static int setBits(int n) {
    while (n != 0) n &= n + 1; // termination: setBits
    return n;
  }

  static int squares(int n) {
    int count = 0;
    for (int i = 0; i * i <= n; i++) count++; // termination: squares
    return count;
  }

  static int countedTwice(int n) {
    int sum = 0;
    for (int i = 0; i < n; i++) for (long j = 9; j > 0; j--) sum++;
    return sum;
  }

  static void countedBackwards(int n) {
    for (int i = 0; i < n; i++) i--; // termination: countedBackwards
  }

  static void chasedBound(int n) {
    for (int i = 0; i < n; i++) { i = 0; n = 5; } // termination: chasedBound
  }

  static void grid(int[][] d) {
    for (int i = 0; i < d.length; i++) for (int j = 0; j < d[i].length; j++) d[i][j] = i + j;
  }

  static int rows(List<List<Integer>> d) {
    int sum = 0;
    for (int i = 0; i < d.size(); i++) for (int j = 0; j < d.get(i).size(); j++) sum += d.get(i).get(j);
    return sum;
  }

  static void longerRows(int[][] d) {
    for (int j = 0; j < d[0].length; j++) d[0] = new int[j + 2]; // termination: longerRows
  }

  static void movingBound(int[] a) {
    for (int j = 0; j < a[0]; j++) { j = 0; a[0] = 5; } // termination: movingBound
  }

  static void flip(int[] a) { a[0] = 1 - a[0]; }

  static void rewritten(int[] a) {
    while (a[0] == 0) { flip(a); if (a[0] == 0) return; flip(a); } // termination: rewritten
  }

  @Trusted("tosses a coin") static boolean coin(int n) { return Math.random() < 0.5; }

  static boolean toss(int n) { return coin(n); }

  static void trustedTwice() { while (toss(0) && !toss(0)) {} } // termination: trustedTwice

  @Trusted("flips") static void turn(int[] a) { a[0] = 1 - a[0]; }

  static void trustedWrites(int[] a) {
    while (a[0] == 0) { turn(a); if (a[0] == 0) return; turn(a); } // termination: trustedWrites
  }
}
