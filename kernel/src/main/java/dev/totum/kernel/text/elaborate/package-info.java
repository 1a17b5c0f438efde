/**
 * Turns the thesis's syntax into core: it saturates calls, annotates lambdas and compiles clauses
 * to case trees. It needs types for that, but nothing here is trusted. The kernel checks the
 * result.
 */
@NullMarked
package dev.totum.kernel.text.elaborate;

import org.jspecify.annotations.NullMarked;
