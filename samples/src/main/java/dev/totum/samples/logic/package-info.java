/** Passes whose types say that their output is in normal form. */
@NullMarked
package dev.totum.samples.logic;

import org.jspecify.annotations.NullMarked;
