/** Writes routines as Java: once for the Java stack, and once as states for the heap. */
@NullMarked
package dev.totum.processor.generate.write;

import org.jspecify.annotations.NullMarked;
