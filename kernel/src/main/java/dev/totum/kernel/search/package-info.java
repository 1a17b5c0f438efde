/** Looks for evidence. Nothing here is trusted: a fault can only lose a proof. */
@NullMarked
package dev.totum.kernel.search;

import org.jspecify.annotations.NullMarked;
