/** What the names of a core program stand for in Java. */
@NullMarked
package dev.totum.processor.origin;

import org.jspecify.annotations.NullMarked;
