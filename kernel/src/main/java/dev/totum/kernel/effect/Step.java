package dev.totum.kernel.effect;

import dev.totum.kernel.core.Span;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.core.Variable;
import java.util.List;
import java.util.Set;

/**
 * One call of a function or of a function value.
 *
 * @param arguments of an application, the function comes first
 * @param escaped the sites that have been given away once the call has returned
 */
record Step(
    Term term, Span span, List<Access> arguments, Set<Variable> escaped, boolean inLambda) {}
