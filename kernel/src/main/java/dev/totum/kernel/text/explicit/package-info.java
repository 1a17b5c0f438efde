/**
 * The text of whole core programs, with every type written out. It can say all that Java's core
 * needs, and is read without elaboration.
 */
@NullMarked
package dev.totum.kernel.text.explicit;

import org.jspecify.annotations.NullMarked;
