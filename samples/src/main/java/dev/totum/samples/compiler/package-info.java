/** A compiler from expressions to a stack machine, which javac proves correct. */
@NullMarked
package dev.totum.samples.compiler;

import org.jspecify.annotations.NullMarked;
