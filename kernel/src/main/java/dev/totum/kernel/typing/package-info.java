/** Checks terms and declarations against their types (Mugda chapter 3). */
@NullMarked
package dev.totum.kernel.typing;

import org.jspecify.annotations.NullMarked;
