package dev.totum.processor.diagnostics;

import dev.totum.kernel.problem.Problem;
import dev.totum.kernel.problem.TerminationProblem;

/** Puts the kernel's problems in the user's Java. */
public final class Wording {
  private Wording() {}

  public static Refusal of(Problem problem, SourceText source) {
    return switch (problem) {
      case TerminationProblem termination -> TerminationWording.of(termination, source);
      case Problem.LimitReached reached ->
          new Refusal(Code.LIMIT, reached.span(), reached.declaration() + " is too large");
      case Problem.TooDeep deep ->
          new Refusal(Code.LIMIT, deep.span(), deep.declaration() + " is nested too deeply");
      case Problem.Crashed crashed -> new Refusal(Code.INTERNAL, crashed.span(), crashed.cause());
    };
  }
}
