/** The way into the kernel: a program goes in, and a verdict comes out. */
@NullMarked
package dev.totum.kernel;

import org.jspecify.annotations.NullMarked;
