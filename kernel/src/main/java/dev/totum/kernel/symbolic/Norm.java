package dev.totum.kernel.symbolic;

/** A way to turn any value into a number. Where it does not apply, the number is zero. */
public enum Norm {
  /**
   * A constructor with fields counts one more than its fields together, and a container as much as
   * its elements together. A function counts as much as the least upper bound of its results (Mugda
   * 4.5, axiom 2).
   *
   * <p>With functions a size is an ordinal. Under the natural sum the ordinals lie in a discretely
   * ordered group, so linear reasoning holds for them; strict positivity makes each size exist.
   */
  SIZE,

  /** How many characters or elements there are. */
  LENGTH,

  /** The integer itself, boxed or not. A boolean is 1 if it is true. */
  VALUE,

  /** 1 for null. */
  NULLNESS
}
