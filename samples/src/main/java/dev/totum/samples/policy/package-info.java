/** An access policy engine in which every decision ends. */
@NullMarked
package dev.totum.samples.policy;

import org.jspecify.annotations.NullMarked;
