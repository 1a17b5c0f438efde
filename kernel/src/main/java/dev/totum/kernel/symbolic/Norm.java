package dev.totum.kernel.symbolic;

/** A way to turn any value into a number. */
public enum Norm {
  /**
   * A constructor with fields counts one more than its fields together. A function counts as much
   * as the least upper bound of its results (Mugda 4.3, axiom 2), and all else counts nothing.
   *
   * <p>With functions a size is an ordinal. Under the natural sum the ordinals lie in a discretely
   * ordered group, so linear reasoning holds for them; strict positivity makes each size exist.
   */
  SIZE
}
