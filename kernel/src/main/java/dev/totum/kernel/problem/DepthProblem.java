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

  /** Function values are only ever given codata that is fully defined. */
  record OnFunction(Span span) implements DepthProblem {}
}
