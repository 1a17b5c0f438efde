/**
 * Lets checked code use compiled checked code. Beside each class the processor leaves a
 * description: the source of what it checked. A later compilation reads that in place of the class
 * and checks it again with its own code, so sizes, effects and cycles need no format of their own.
 */
@NullMarked
package dev.totum.processor.library;

import org.jspecify.annotations.NullMarked;
