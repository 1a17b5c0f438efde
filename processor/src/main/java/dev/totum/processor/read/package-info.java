/** Gets fully typed trees without disturbing the user's compilation. */
@NullMarked
package dev.totum.processor.read;

import org.jspecify.annotations.NullMarked;
