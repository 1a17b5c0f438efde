/**
 * Infers, and by inferring verifies, bounds on what functions return and pass to their callbacks.
 */
@NullMarked
package dev.totum.kernel.summary;

import org.jspecify.annotations.NullMarked;
