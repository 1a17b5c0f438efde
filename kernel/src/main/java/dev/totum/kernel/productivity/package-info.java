/**
 * Finds the recursive calls that are put off for long enough not to count as recursion.
 *
 * <p>A value has <em>depth</em> n if delays in it can be forced n deep. Every value has depth 0,
 * and a delay has depth n + 1 if its body ends with a value of depth n. A function is shown to end
 * with depth i, for every i, by induction on i: a call that is needed at less than i is covered by
 * the hypothesis, and the others must descend as they would without codata. These depths are the
 * sizes of Mugda 5.5, inferred.
 */
@NullMarked
package dev.totum.kernel.productivity;

import org.jspecify.annotations.NullMarked;
