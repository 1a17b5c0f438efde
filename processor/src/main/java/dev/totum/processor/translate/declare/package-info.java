/** Turns Java's types and signatures into core declarations, as they are needed. */
@NullMarked
package dev.totum.processor.translate.declare;

import org.jspecify.annotations.NullMarked;
