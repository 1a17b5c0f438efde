package dev.totum.kernel.problem;

import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Span;
import dev.totum.kernel.core.Variable;
import java.util.OptionalInt;

/** A written bound on the depth of codata that was not shown. */
public sealed interface DepthProblem extends Problem {
  /**
   * The function reads a parameter deeper than it claims to need.
   *
   * @param needed the offset from the claim's variable that was inferred, if any was
   */
  record ReadsDeeper(
      Span span, Name function, Variable parameter, String variable, OptionalInt needed)
      implements DepthProblem {}

  /**
   * A call passes a function that reads its arguments further ahead than the callee allows.
   *
   * @param lookahead how much deeper than its result it needs them, if a bound was inferred
   */
  record PassesLookahead(Span span, Name callee, Variable parameter, OptionalInt lookahead)
      implements DepthProblem {}

  /** The function returns a function that reads further ahead than it claims. */
  record ReturnsLookahead(Span span, Name function, OptionalInt lookahead)
      implements DepthProblem {}

  /** A bound left of an arrow that is not on a whole argument of a whole parameter or result. */
  record OnFunction(Span span) implements DepthProblem {}
}
