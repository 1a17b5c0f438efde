/** Immutable lists and trees whose operations are total. */
@NullMarked
package dev.totum.samples.collections;

import org.jspecify.annotations.NullMarked;
