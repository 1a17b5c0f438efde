/** The language that the kernel checks: terms, declarations and programs. */
@NullMarked
package dev.totum.kernel.core;

import org.jspecify.annotations.NullMarked;
