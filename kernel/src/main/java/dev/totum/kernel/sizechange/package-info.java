/**
 * The size-change principle (Mugda 4.4), with integer weights in place of "smaller" and "no
 * larger". It works on measures that cannot fall for ever, and knows nothing of terms.
 */
@NullMarked
package dev.totum.kernel.sizechange;

import org.jspecify.annotations.NullMarked;
