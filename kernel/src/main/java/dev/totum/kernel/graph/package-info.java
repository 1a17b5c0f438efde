/** Graph algorithms that know nothing of terms. */
@NullMarked
package dev.totum.kernel.graph;

import org.jspecify.annotations.NullMarked;
