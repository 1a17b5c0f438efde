package dev.totum.kernel.problem;

import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Span;
import java.util.List;

/** A reason why a function may never end. */
public sealed interface TerminationProblem extends Problem {
  /**
   * A cycle of calls along which no measure was found to fall.
   *
   * @param span the last call of the cycle
   * @param parts what that call could recurse on instead
   */
  record NothingDecreases(Span span, List<Step> cycle, List<Part> parts)
      implements TerminationProblem {}

  /** A call, with one change for each parameter of the callee that is not a type. */
  record Step(Name caller, Name callee, Span span, List<Change> changes) {}

  /**
   * How the argument for a parameter of the callee compares with a parameter of the caller.
   *
   * @param other the caller's parameter; empty if none is comparable
   */
  record Change(String parameter, Relation relation, String other) {}

  /** From the most telling to the least. */
  enum Relation {
    IDENTICAL,
    SAME_SIZE,
    SMALLER,
    NO_LARGER,
    LARGER,
    UNKNOWN
  }

  /** A variable that is smaller than a parameter. */
  record Part(String variable, String parameter) {}
}
