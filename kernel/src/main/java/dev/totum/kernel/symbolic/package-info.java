/** Runs core terms on unknown arguments, and collects what must hold on each path. */
@NullMarked
package dev.totum.kernel.symbolic;

import org.jspecify.annotations.NullMarked;
