/** Linear integer arithmetic: what bounds follow from a set of facts. Knows nothing of terms. */
@NullMarked
package dev.totum.kernel.arithmetic;

import org.jspecify.annotations.NullMarked;
