/** Shows that recursion ends: finds measures, and how each call changes them. */
@NullMarked
package dev.totum.kernel.termination;

import org.jspecify.annotations.NullMarked;
