package dev.totum.kernel.problem;

import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Span;

/** A use of explicit sizes that could pass off a loop as a descent (Mugda 5.2.2, 5.6 and 5.7). */
public record AdmissibilityProblem(Span span, Name declaration, Reason reason) implements Problem {
  public enum Reason {
    /** A constructor does not take a size first, give its successor, and use it only to recur. */
    CONSTRUCTOR,
    /** A size occurs in a parameter other than as the height of sized data. */
    PARAMETER,
    /** The result does not grow with the size. */
    RESULT,
    /** A size is matched, although the function does not build codata of that depth. */
    SIZE_PATTERN,
    /** Codata is matched although its depth may be zero. */
    CODATA_PATTERN
  }
}
