/** The bounds that keep every check from running for ever. */
@NullMarked
package dev.totum.kernel.limit;

import org.jspecify.annotations.NullMarked;
