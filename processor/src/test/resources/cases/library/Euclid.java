// expect: accept
// Recursion that only the facts about BigInteger and Math can justify.
import dev.totum.*;
import java.math.*;
import java.util.*;

public class Euclid {
  @Fun static BigInteger gcd(BigInteger a, BigInteger b) {
    return b.equals(BigInteger.ZERO) ? a : gcd(b, a.mod(b));
  }

  @Fun static int bits(BigInteger n) { return n.signum() <= 0 ? 0 : 1 + bits(n.shiftRight(1)); }

  @Fun static int digits(long n) { return n <= 0 ? 0 : 1 + digits(Math.floorDiv(n, 10)); }

  @Fun static int steps(int from, int to) { return from > to ? 0 : 1 + steps(Math.addExact(from, 1), to); }

  public static void main(String[] args) {
    assert EuclidEval.gcd(BigInteger.valueOf(12), BigInteger.valueOf(18)).intValue() == 6;
    assert EuclidEval.bits(BigInteger.TEN) == 4 && EuclidEval.digits(120) == 3 && EuclidEval.steps(1, 3) == 3;
  }
}
