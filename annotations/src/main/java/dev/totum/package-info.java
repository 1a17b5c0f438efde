/** The annotations that ask Totum to check a definition. Start with {@link dev.totum.Fun}. */
@NullMarked
package dev.totum;

import org.jspecify.annotations.NullMarked;
