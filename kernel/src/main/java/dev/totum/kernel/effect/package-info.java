/**
 * Shows that writing to containers ties no cycle, and tells the termination check what each call
 * may change.
 */
@NullMarked
package dev.totum.kernel.effect;

import org.jspecify.annotations.NullMarked;
