/** Checked core with its types erased and its lambdas lifted, and the passes that shape it. */
@NullMarked
package dev.totum.processor.generate.flow;

import org.jspecify.annotations.NullMarked;
