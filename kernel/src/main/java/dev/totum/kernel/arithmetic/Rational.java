package dev.totum.kernel.arithmetic;

import java.math.BigInteger;

/**
 * A fraction in lowest terms, with a positive denominator. Each has one form, so equal numbers are
 * equal objects. Nearly all are small, and then computing with longs is many times faster.
 */
sealed interface Rational extends Comparable<Rational> {

  /** Both numbers have at most {@link #BITS} bits, so negating or adding them cannot overflow. */
  record Small(long top, long bottom) implements Rational {
    private static final int BITS = 62;
    private static final Small ZERO = new Small(0, 1);
    private static final Small ONE = new Small(1, 1);

    @Override
    public BigInteger numerator() {
      return BigInteger.valueOf(top);
    }

    @Override
    public BigInteger denominator() {
      return BigInteger.valueOf(bottom);
    }

    @Override
    public int signum() {
      return Long.signum(top);
    }

    @Override
    public Rational negate() {
      return new Small(-top, bottom);
    }

    private static int bits(long number) {
      return Long.SIZE - Long.numberOfLeadingZeros(Math.abs(number));
    }

    /** Whether the product is small. */
    private static boolean fits(long first, long second) {
      return bits(first) + bits(second) <= BITS;
    }

    /** Takes a positive denominator, and a numerator other than the least long. */
    private static Rational reduced(long top, long bottom) {
      long common = bottom == 1 ? 1 : gcd(Math.abs(top), bottom);
      return bits(top) > BITS
          ? of(BigInteger.valueOf(top), BigInteger.valueOf(bottom))
          : common == 1 ? new Small(top, bottom) : new Small(top / common, bottom / common);
    }
  }

  record Large(BigInteger numerator, BigInteger denominator) implements Rational {
    @Override
    public int signum() {
      return numerator.signum();
    }

    @Override
    public Rational negate() {
      return new Large(numerator.negate(), denominator);
    }
  }

  BigInteger numerator();

  BigInteger denominator();

  int signum();

  Rational negate();

  static Rational zero() {
    return Small.ZERO;
  }

  static Rational one() {
    return Small.ONE;
  }

  static Rational of(BigInteger integer) {
    return inLowestTerms(integer, BigInteger.ONE);
  }

  static Rational of(BigInteger numerator, BigInteger denominator) {
    if (denominator.equals(BigInteger.ONE)) {
      return of(numerator);
    }
    BigInteger common = gcd(numerator.abs(), denominator.abs());
    BigInteger divisor = denominator.signum() < 0 ? common.negate() : common;
    return divisor.equals(BigInteger.ONE)
        ? inLowestTerms(numerator, denominator)
        : inLowestTerms(numerator.divide(divisor), denominator.divide(divisor));
  }

  private static Rational inLowestTerms(BigInteger numerator, BigInteger denominator) {
    return numerator.abs().bitLength() <= Small.BITS && denominator.bitLength() <= Small.BITS
        ? new Small(numerator.longValue(), denominator.longValue())
        : new Large(numerator, denominator);
  }

  /** The library's binary algorithm is slow on numbers of very different lengths, as these are. */
  private static BigInteger gcd(BigInteger first, BigInteger second) {
    BigInteger larger = first;
    BigInteger smaller = second;
    while (larger.bitLength() >= Long.SIZE || smaller.bitLength() >= Long.SIZE) {
      if (smaller.signum() == 0) {
        return larger;
      }
      BigInteger rest = larger.remainder(smaller);
      larger = smaller;
      smaller = rest;
    }
    return BigInteger.valueOf(gcd(larger.longValue(), smaller.longValue()));
  }

  private static long gcd(long first, long second) {
    long dividend = first;
    long divisor = second;
    while (divisor != 0) {
      long rest = dividend % divisor;
      dividend = divisor;
      divisor = rest;
    }
    return dividend;
  }

  default Rational plus(Rational other) {
    if (signum() == 0 || other.signum() == 0) {
      return signum() == 0 ? other : this;
    }
    if (this instanceof Small left && other instanceof Small right) {
      if (left.bottom == right.bottom) {
        return Small.reduced(left.top + right.top, left.bottom);
      }
      if (Small.fits(left.top, right.bottom)
          && Small.fits(right.top, left.bottom)
          && Small.fits(left.bottom, right.bottom)) {
        return Small.reduced(
            left.top * right.bottom + right.top * left.bottom, left.bottom * right.bottom);
      }
    }
    if (denominator().equals(other.denominator())) {
      return of(numerator().add(other.numerator()), denominator());
    }
    return of(
        numerator().multiply(other.denominator()).add(other.numerator().multiply(denominator())),
        denominator().multiply(other.denominator()));
  }

  default Rational minus(Rational other) {
    return plus(other.negate());
  }

  default Rational times(Rational other) {
    if (signum() == 0 || other.signum() == 0) {
      return zero();
    }
    if (this instanceof Small left
        && other instanceof Small right
        && Small.fits(left.top, right.top)
        && Small.fits(left.bottom, right.bottom)) {
      return Small.reduced(left.top * right.top, left.bottom * right.bottom);
    }
    return of(numerator().multiply(other.numerator()), denominator().multiply(other.denominator()));
  }

  default Rational over(Rational other) {
    if (other.signum() == 0) {
      throw new ArithmeticException("division by zero");
    }
    return times(
        other instanceof Small small
            ? new Small(small.bottom * small.signum(), Math.abs(small.top))
            : of(/* numerator= */ other.denominator(), /* denominator= */ other.numerator()));
  }

  default BigInteger floor() {
    return this instanceof Small small
        ? BigInteger.valueOf(Math.floorDiv(small.top, small.bottom))
        : numerator().subtract(numerator().mod(denominator())).divide(denominator());
  }

  /**
   * The length of the numerator and the denominator together, on which the cost of using it
   * depends.
   */
  default int bitLength() {
    return this instanceof Small small
        ? Small.bits(small.top < 0 ? ~small.top : small.top) + Small.bits(small.bottom)
        : numerator().bitLength() + denominator().bitLength();
  }

  @Override
  default int compareTo(Rational other) {
    if (this instanceof Small left && other instanceof Small right && left.bottom == right.bottom) {
      return Long.compare(left.top, right.top);
    }
    return signum() != other.signum()
        ? Integer.compare(signum(), other.signum())
        : minus(other).signum();
  }
}
