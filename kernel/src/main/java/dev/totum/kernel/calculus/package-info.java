/**
 * The calculus of recursive constructions: the calculus of constructions with recursive types and
 * no conversion rule. A type takes one step of reduction only where a fold or an unfold says so, so
 * checking ends although evaluation need not.
 */
@NullMarked
package dev.totum.kernel.calculus;

import org.jspecify.annotations.NullMarked;
