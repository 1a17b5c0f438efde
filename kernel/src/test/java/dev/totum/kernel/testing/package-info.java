/** Builds core programs by hand, for tests that need no javac. */
@NullMarked
package dev.totum.kernel.testing;

import org.jspecify.annotations.NullMarked;
