/** Writes the evaluator of each holder, from checked core. */
@NullMarked
package dev.totum.processor.generate;

import org.jspecify.annotations.NullMarked;
