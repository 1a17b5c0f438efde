/** Sorting algorithms as they are usually written, with no measure and no size. */
@NullMarked
package dev.totum.samples.sorting;

import org.jspecify.annotations.NullMarked;
