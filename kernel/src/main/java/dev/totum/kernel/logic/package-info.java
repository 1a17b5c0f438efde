/** What propositions mean, and the small checker of the evidence for them. All of it is trusted. */
@NullMarked
package dev.totum.kernel.logic;

import org.jspecify.annotations.NullMarked;
