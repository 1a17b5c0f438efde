/** Shows that no value reaches a missing case, an undeclared throw or a use of null. */
@NullMarked
package dev.totum.kernel.coverage;

import org.jspecify.annotations.NullMarked;
