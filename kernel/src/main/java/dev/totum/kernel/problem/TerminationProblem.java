package dev.totum.kernel.problem;

import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Span;

/** A reason why a function may never end. */
public sealed interface TerminationProblem extends Problem {
  record NothingDecreases(Span span, Name function) implements TerminationProblem {}
}
