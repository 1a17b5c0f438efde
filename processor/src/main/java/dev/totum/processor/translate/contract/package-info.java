/** Reads the indices and conditions in annotations, as contracts. */
@NullMarked
package dev.totum.processor.translate.contract;

import org.jspecify.annotations.NullMarked;
