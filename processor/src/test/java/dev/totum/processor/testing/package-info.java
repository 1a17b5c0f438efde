/** Compiles and runs Java sources with the processor, for the tests of every phase. */
@NullMarked
package dev.totum.processor.testing;

import org.jspecify.annotations.NullMarked;
