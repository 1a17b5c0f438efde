package dev.totum.kernel.effect;

import dev.totum.kernel.core.Variable;
import dev.totum.kernel.problem.EffectProblem.Sharing;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * An argument, at the moment of a call.
 *
 * @param sites the value is one of these, or a view of one; empty if it may be anything
 * @param sharing why more than this function's variables may refer to it, if they may
 */
record Access(Set<Variable> sites, @Nullable Sharing sharing) {}
