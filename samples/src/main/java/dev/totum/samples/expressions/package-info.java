/** Arithmetic expressions, with an evaluator, a simplifier and derivatives. */
@NullMarked
package dev.totum.samples.expressions;

import org.jspecify.annotations.NullMarked;
