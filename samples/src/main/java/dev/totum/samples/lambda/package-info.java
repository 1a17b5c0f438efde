/**
 * A typed lambda calculus with fix. Parsing and type checking are total; evaluation runs on fuel.
 */
@NullMarked
package dev.totum.samples.lambda;

import org.jspecify.annotations.NullMarked;
