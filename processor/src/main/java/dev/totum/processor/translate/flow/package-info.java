/** Builds single-assignment terms with join points from straight-line steps and jumps. */
@NullMarked
package dev.totum.processor.translate.flow;

import org.jspecify.annotations.NullMarked;
