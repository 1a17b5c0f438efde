package dev.totum.kernel.productivity;

import java.util.OptionalInt;

/** Arithmetic on depths, each of which is written as its distance from the depth being shown. */
final class Depth {
  /** Fully defined. */
  static final int ENDLESS = 1 << 24;

  /** Not needed at all. */
  static final int UNUSED = -ENDLESS;

  private Depth() {}

  /** Empty if it is endless. */
  static OptionalInt bound(int depth) {
    return depth == ENDLESS ? OptionalInt.empty() : OptionalInt.of(depth);
  }

  static int add(int one, int other) {
    if (one == UNUSED || other == UNUSED) {
      return UNUSED;
    }
    return one == ENDLESS || other == ENDLESS
        ? ENDLESS
        : Math.clamp((long) one + other, UNUSED, ENDLESS);
  }
}
