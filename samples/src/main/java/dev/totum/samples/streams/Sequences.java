package dev.totum.samples.streams;

import dev.totum.Fun;
import java.math.BigInteger;

/** Streams that are defined in terms of themselves. No size is written; each is inferred. */
@Fun
public final class Sequences {
  private Sequences() {}

  /** Two elements come first, which pays for the {@code rest()} of the stream itself. */
  public static Endless<BigInteger> fibonacci() {
    return Endless.of(
        BigInteger.ZERO,
        () ->
            Endless.of(
                BigInteger.ONE, () -> fibonacci().zipWith(fibonacci().rest(), BigInteger::add)));
  }

  /** The numbers with no prime factor above 5, in order. */
  public static Endless<Long> hamming() {
    return Endless.of(
        1L,
        () ->
            union(
                hamming().map(n -> 2 * n),
                union(hamming().map(n -> 3 * n), hamming().map(n -> 5 * n))));
  }

  /**
   * Each row holds the running sums of the one before, so this is Pascal's triangle on its side.
   */
  public static Endless<Endless<Long>> pascal() {
    return Endless.of(Endless.iterate(1L, n -> n), () -> pascal().map(Sequences::sums));
  }

  static Endless<Long> sums(Endless<Long> terms) {
    return Endless.of(terms.head(), () -> sums(terms.rest()).map(sum -> sum + terms.head()));
  }

  static Endless<Long> union(Endless<Long> left, Endless<Long> right) {
    long least = Math.min(left.head(), right.head());
    return Endless.of(
        least,
        () ->
            union(
                left.head() == least ? left.rest() : left,
                right.head() == least ? right.rest() : right));
  }
}
