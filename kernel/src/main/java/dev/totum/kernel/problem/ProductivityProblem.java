package dev.totum.kernel.problem;

import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Span;
import java.util.OptionalInt;

/**
 * A cycle of calls that builds codata, in which nothing descends and no delay puts the call off.
 *
 * @param depth how many delays deeper the call's result is read than the caller has yet built;
 *     empty if no bound was found
 * @param delayed whether the call is inside a delay at all
 */
public record ProductivityProblem(Span span, Name function, OptionalInt depth, boolean delayed)
    implements Problem {}
