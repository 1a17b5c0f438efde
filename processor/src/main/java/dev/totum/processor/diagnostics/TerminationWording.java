package dev.totum.processor.diagnostics;

import dev.totum.kernel.problem.TerminationProblem;

/** Explains why a function may never end. */
final class TerminationWording {
  private TerminationWording() {}

  static Refusal of(TerminationProblem problem, SourceText source) {
    return new Refusal(
        Code.TERMINATION, problem.span(), source.quote(problem.span()) + " may never end");
  }
}
