/**
 * What generated evaluators call. It is not meant for code that people write.
 *
 * <p>Evaluators live on in jars, so whatever is public here must keep its meaning in every later
 * release.
 */
@NullMarked
package dev.totum.runtime;

import org.jspecify.annotations.NullMarked;
