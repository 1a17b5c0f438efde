/** Programs that use Totum as a user's project would. Start with {@link dev.totum.samples.Calc}. */
@NullMarked
package dev.totum.samples;

import org.jspecify.annotations.NullMarked;
