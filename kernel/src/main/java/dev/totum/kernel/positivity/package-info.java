/** Refuses types that occur in themselves left of an arrow (Mugda 3.4.2). */
@NullMarked
package dev.totum.kernel.positivity;

import org.jspecify.annotations.NullMarked;
