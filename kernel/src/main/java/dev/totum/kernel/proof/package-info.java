/** Follows each path through a body, and asks for evidence of what contracts require there. */
@NullMarked
package dev.totum.kernel.proof;

import org.jspecify.annotations.NullMarked;
