/** Reads text into trees, with no regard to what the names mean. */
@NullMarked
package dev.totum.kernel.text.syntax;

import org.jspecify.annotations.NullMarked;
