// expect: reject termination
// plain: diverges
// A BigInteger never equals an Integer, so the base case is never reached.
import dev.totum.*;
import java.math.*;
import java.util.*;

public class EqualsAnotherType {
  @Fun static int bits(BigInteger n) {
    return n.signum() < 0 || n.equals(0) ? 0 : 1 + bits(n.shiftRight(1));
  }

  public static void main(String[] args) {
    bits(BigInteger.TEN);
  }
}
