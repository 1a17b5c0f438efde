/** Translates typed Java trees to core. */
@NullMarked
package dev.totum.processor.translate;

import org.jspecify.annotations.NullMarked;
