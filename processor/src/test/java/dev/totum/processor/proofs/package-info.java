/** Tests of indices, conditions, proofs and casts. */
@NullMarked
package dev.totum.processor.proofs;

import org.jspecify.annotations.NullMarked;
