package dev.totum.kernel.problem;

import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Span;
import dev.totum.kernel.limit.Limit;

/** A reason for refusing a declaration. It holds the evidence; the front end finds the words. */
public sealed interface Problem
    permits TypeProblem,
        PositivityProblem,
        CoverageProblem,
        ProofProblem,
        RefinementProblem,
        EffectProblem,
        PartialityProblem,
        TerminationProblem,
        ProductivityProblem,
        DepthProblem,
        SizeProblem,
        DomainProblem,
        DelayedInductionProblem,
        AdmissibilityProblem,
        Problem.LimitReached,
        Problem.TooDeep,
        Problem.Crashed {
  Span span();

  record LimitReached(Span span, Name declaration, Limit limit, long allowed) implements Problem {}

  /** Checking the declaration needs more stack than the thread has. */
  record TooDeep(Span span, Name declaration) implements Problem {}

  /** A check failed by a fault of its own, so nothing is known about the declaration. */
  record Crashed(Span span, Name declaration, String cause) implements Problem {}
}
