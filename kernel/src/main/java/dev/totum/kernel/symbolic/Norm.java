package dev.totum.kernel.symbolic;

import dev.totum.kernel.core.Name;
import java.util.Set;

/** A way to turn any value into a number. Where it does not apply, the number is zero. */
public sealed interface Norm {
  /**
   * A constructor counts one more than its fields together, unless they hold only numbers, text and
   * enum constants, and a container as much as its elements together. A function counts as much as
   * the least upper bound of its results (Mugda 4.5, axiom 2).
   *
   * <p>With functions a size is an ordinal. Under the natural sum the ordinals lie in a discretely
   * ordered group, so linear reasoning holds for them; strict positivity makes each size exist.
   */
  Basic SIZE = Basic.SIZE;

  /** How many characters or elements there are. */
  Basic LENGTH = Basic.LENGTH;

  /** The integer itself, boxed or not. A boolean is 1 if it is true. */
  Basic VALUE = Basic.VALUE;

  /** 1 for null. */
  Basic NULLNESS = Basic.NULLNESS;

  /** No number, but it changes whenever a container is written to. */
  Basic CONTENTS = Basic.CONTENTS;

  enum Basic implements Norm {
    SIZE,
    LENGTH,
    VALUE,
    NULLNESS,
    CONTENTS
  }

  /** Whether it may be infinite, so that only a quantity itself is a measure, and no difference. */
  static boolean isOrdinal(Norm norm) {
    return norm == SIZE || norm instanceof Height;
  }

  /**
   * How deep the constructors of a type are nested, which is what written sizes bound. Any other
   * constructor, container or function is as high as the highest value in it.
   */
  record Height(Name type) implements Norm {}

  /**
   * Counts constructors. It looks into no container or function, so it is finite and never changes.
   */
  sealed interface Structural extends Norm {}

  /** How often a constructor repeats along one of its fields: the length of a list, say. */
  record Spine(Name constructor, int index) implements Structural {}

  /** How many constructors with fields are met by following only some fields. */
  record Along(Set<Probe.Step> fields) implements Structural {}

  /** How often a constructor occurs anywhere. */
  record Count(Name constructor) implements Structural {}
}
