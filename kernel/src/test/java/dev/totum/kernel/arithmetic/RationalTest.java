package dev.totum.kernel.arithmetic;

import static com.google.common.truth.Truth.assertThat;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class RationalTest {
  @Property(seed = "1", tries = 5000)
  void staysExactWhereLongsWouldOverflow(@ForAll long seed) {
    var random = new Random(seed);
    BigInteger a = nearPowerOfTwo(random);
    BigInteger b = nonZero(random);
    BigInteger c = nonZero(random);
    BigInteger d = random.nextBoolean() ? b : nonZero(random);
    Rational left = Rational.of(a, b);
    Rational right = Rational.of(c, d);
    assertIs(left.plus(right), a.multiply(d).add(c.multiply(b)), b.multiply(d));
    assertIs(left.minus(right), a.multiply(d).subtract(c.multiply(b)), b.multiply(d));
    assertIs(left.times(right), a.multiply(c), b.multiply(d));
    assertIs(left.over(right), a.multiply(d), b.multiply(c));
    assertThat(Integer.signum(left.compareTo(right)))
        .isEqualTo(a.multiply(d).subtract(c.multiply(b)).multiply(b).multiply(d).signum());
    assertThat(left.floor())
        .isEqualTo(
            new BigDecimal(a).divide(new BigDecimal(b), 0, RoundingMode.FLOOR).toBigInteger());
  }

  private static void assertIs(Rational found, BigInteger numerator, BigInteger denominator) {
    BigInteger common =
        numerator.gcd(denominator).multiply(BigInteger.valueOf(denominator.signum()));
    assertThat(found.numerator()).isEqualTo(numerator.divide(common));
    assertThat(found.denominator()).isEqualTo(denominator.divide(common));
    assertThat(found).isEqualTo(Rational.of(numerator, denominator));
  }

  private static BigInteger nonZero(Random random) {
    BigInteger number = nearPowerOfTwo(random);
    return number.signum() == 0 ? BigInteger.ONE : number;
  }

  private static BigInteger nearPowerOfTwo(Random random) {
    int[] exponents = {0, 0, 0, 1, 5, 30, 31, 32, 61, 62, 63, 64};
    BigInteger number =
        BigInteger.ONE
            .shiftLeft(exponents[random.nextInt(exponents.length)])
            .add(BigInteger.valueOf(random.nextInt(3) - 1));
    return random.nextBoolean() ? number : number.negate();
  }
}
