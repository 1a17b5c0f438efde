/** The annotation processor, which runs the phases in order. */
@NullMarked
package dev.totum.processor;

import org.jspecify.annotations.NullMarked;
