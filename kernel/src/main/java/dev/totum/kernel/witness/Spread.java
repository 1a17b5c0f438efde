package dev.totum.kernel.witness;

/**
 * A set of values. If they are integers, they lie between two bounds and share their lowest bits.
 *
 * @param kind their class; Object if they may be anything, null included
 * @param bits how many of the lowest bits are those of {@code residue}
 */
public record Spread(Class<?> kind, long least, long greatest, int bits, long residue) {
  static final Spread ANYTHING = of(Object.class);

  public Spread {
    residue &= mask(bits);
  }

  static Spread of(Class<?> kind) {
    if (kind == Character.class) {
      return new Spread(kind, Character.MIN_VALUE, Character.MAX_VALUE, 0, 0);
    }
    int width = width(kind);
    long greatest = width == 0 ? 0 : mask(width - 1);
    return new Spread(kind, ~greatest, greatest, 0, 0);
  }

  /** The set that holds just this value, or more if it is no integer. */
  static Spread around(Object value) {
    if (width(value.getClass()) == 0) {
      return of(value.getClass());
    }
    long number = Scalars.integer(value);
    return new Spread(value.getClass(), number, number, Long.SIZE, number);
  }

  boolean isIntegral() {
    return width(kind) > 0;
  }

  /** Wrapping changes only the bits that a type does not have. */
  Spread withLowBits(int known, long value) {
    return new Spread(kind, least, greatest, Math.min(known, width(kind)), value);
  }

  /** How many of the lowest bits all members of both sets share. */
  int bitsSharedWith(Spread other) {
    return Math.min(
        Math.min(bits, other.bits), Long.numberOfTrailingZeros(residue ^ other.residue));
  }

  boolean excludes(Spread other) {
    return greatest < other.least
        || other.greatest < least
        || bitsSharedWith(other) < Math.min(bits, other.bits);
  }

  private static long mask(int bits) {
    return bits >= Long.SIZE ? -1 : (1L << bits) - 1;
  }

  private static int width(Class<?> kind) {
    return switch (kind.getName()) {
      case "java.lang.Byte" -> Byte.SIZE;
      case "java.lang.Short", "java.lang.Character" -> Short.SIZE;
      case "java.lang.Integer" -> Integer.SIZE;
      case "java.lang.Long" -> Long.SIZE;
      default -> 0;
    };
  }
}
