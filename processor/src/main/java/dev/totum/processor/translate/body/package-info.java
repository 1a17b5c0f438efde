/** Translates statements and expressions. */
@NullMarked
package dev.totum.processor.translate.body;

import org.jspecify.annotations.NullMarked;
