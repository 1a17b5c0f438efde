package dev.totum.kernel.arithmetic;

import java.math.BigInteger;

/** A fraction in lowest terms, with a positive denominator. */
record Rational(BigInteger numerator, BigInteger denominator) implements Comparable<Rational> {
  static final Rational ZERO = of(BigInteger.ZERO);
  static final Rational ONE = of(BigInteger.ONE);

  static Rational of(BigInteger integer) {
    return new Rational(integer, BigInteger.ONE);
  }

  static Rational of(BigInteger numerator, BigInteger denominator) {
    if (denominator.equals(BigInteger.ONE)) {
      return of(numerator);
    }
    if (numerator.signum() == 0) {
      return ZERO;
    }
    BigInteger common = gcd(numerator.abs(), denominator.abs());
    BigInteger divisor = denominator.signum() < 0 ? common.negate() : common;
    return new Rational(numerator.divide(divisor), denominator.divide(divisor));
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
    long dividend = larger.longValue();
    long divisor = smaller.longValue();
    while (divisor != 0) {
      long rest = dividend % divisor;
      dividend = divisor;
      divisor = rest;
    }
    return BigInteger.valueOf(dividend);
  }

  int signum() {
    return numerator.signum();
  }

  Rational negate() {
    return new Rational(numerator.negate(), denominator);
  }

  Rational plus(Rational other) {
    if (signum() == 0 || other.signum() == 0) {
      return signum() == 0 ? other : this;
    }
    if (denominator.equals(other.denominator)) {
      return of(numerator.add(other.numerator), denominator);
    }
    return of(
        numerator.multiply(other.denominator).add(other.numerator.multiply(denominator)),
        denominator.multiply(other.denominator));
  }

  Rational minus(Rational other) {
    return plus(other.negate());
  }

  Rational times(Rational other) {
    return signum() == 0 || other.signum() == 0
        ? ZERO
        : of(numerator.multiply(other.numerator), denominator.multiply(other.denominator));
  }

  Rational over(Rational other) {
    return of(numerator.multiply(other.denominator), denominator.multiply(other.numerator));
  }

  BigInteger floor() {
    return numerator.subtract(numerator.mod(denominator)).divide(denominator);
  }

  @Override
  public int compareTo(Rational other) {
    return denominator.equals(other.denominator)
        ? numerator.compareTo(other.numerator)
        : minus(other).signum();
  }
}
