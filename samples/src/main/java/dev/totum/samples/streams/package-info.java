/** Endless streams, each of which is shown to yield its next element. */
@NullMarked
package dev.totum.samples.streams;

import org.jspecify.annotations.NullMarked;
