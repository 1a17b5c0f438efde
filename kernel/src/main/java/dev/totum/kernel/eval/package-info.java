/** Computes with terms during checking (Mugda 2.3), lazily and within a limit. */
@NullMarked
package dev.totum.kernel.eval;

import org.jspecify.annotations.NullMarked;
