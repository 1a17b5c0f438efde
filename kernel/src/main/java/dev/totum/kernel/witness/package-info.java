/**
 * Runs a refused function on small inputs, to show one on which it never ends. No verdict depends
 * on this. What it shows must be true of the Java program, so a run is dropped wherever the core
 * leaves open what Java would do.
 */
@NullMarked
package dev.totum.kernel.witness;

import org.jspecify.annotations.NullMarked;
