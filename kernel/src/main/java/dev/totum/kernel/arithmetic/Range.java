package dev.totum.kernel.arithmetic;

import java.math.BigInteger;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An interval of integers. A missing end is infinite. */
public record Range(@Nullable BigInteger least, @Nullable BigInteger greatest) {
  public static final Range ALL = new Range(null, null);
  public static final Range NATURAL = new Range(BigInteger.ZERO, null);

  public static Range signed(int bits) {
    BigInteger half = BigInteger.ONE.shiftLeft(bits - 1);
    return new Range(half.negate(), half.subtract(BigInteger.ONE));
  }

  public static Range unsigned(int bits) {
    return new Range(BigInteger.ZERO, BigInteger.ONE.shiftLeft(bits).subtract(BigInteger.ONE));
  }

  /** How many integers a finite range has. */
  public BigInteger count() {
    return Objects.requireNonNull(greatest).subtract(least).add(BigInteger.ONE);
  }

  /** The integer of a finite range that differs from a number by a multiple of the count. */
  public BigInteger wrap(BigInteger number) {
    return number.subtract(least).mod(count()).add(least);
  }

  public Formula contains(Linear expression) {
    return Formula.all(
        least == null ? Formula.of(true) : Formula.atMost(Linear.of(least), expression),
        greatest == null ? Formula.of(true) : Formula.atMost(expression, Linear.of(greatest)));
  }

  public boolean contains(Range other) {
    return (least == null || (other.least != null && least.compareTo(other.least) <= 0))
        && (greatest == null
            || (other.greatest != null && greatest.compareTo(other.greatest) >= 0));
  }

  /** The least range that contains both. */
  public Range hull(Range other) {
    return new Range(
        least == null || other.least == null ? null : least.min(other.least),
        greatest == null || other.greatest == null ? null : greatest.max(other.greatest));
  }

  public Optional<BigInteger> onlyValue() {
    return least != null && least.equals(greatest) ? Optional.of(least) : Optional.empty();
  }
}
