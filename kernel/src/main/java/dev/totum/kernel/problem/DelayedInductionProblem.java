package dev.totum.kernel.problem;

import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Span;

/** An inductive type that recurs through a delay, and so could be built without end. */
public record DelayedInductionProblem(Span span, Name constructor, String field)
    implements Problem {}
