package dev.totum.kernel.problem;

import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Span;
import java.util.Optional;

/** A written bound on the height of data that was not shown. */
public sealed interface SizeProblem extends Problem {
  /** A variable plus a number. */
  record Size(String variable, int offset) {
    @Override
    public String toString() {
      return offset == 0 ? variable : variable + "+" + offset;
    }
  }

  /** What is bounded. */
  enum Subject {
    /** The result of the function. */
    RESULT,
    /** What the function passes to one of its parameters. */
    PASSED,
    /** The result of a function value that is an argument of the function. */
    CALLBACK
  }

  /**
   * A value may be higher than its bound.
   *
   * @param parameter the function parameter that is concerned, if any is
   * @param inferred a bound that does hold
   */
  record Exceeded(
      Span span,
      Name function,
      Subject subject,
      String parameter,
      Size written,
      Optional<Size> inferred)
      implements SizeProblem {}

  /** A bound in a place where it could be neither checked nor relied on. */
  record Inadmissible(Span span, Place place) implements SizeProblem {}

  enum Place {
    /** On an argument of a function that is not itself a parameter, or is kept. */
    UNDER_ARROW,
    /** In a container that holds other values of the same type. */
    AMONG_OTHERS,
    /** On the result of a function parameter alone, which would have to be below every size. */
    FROM_NOWHERE
  }
}
