/** Keeps general recursion and unrestricted types out of total code. */
@NullMarked
package dev.totum.kernel.partial;

import org.jspecify.annotations.NullMarked;
