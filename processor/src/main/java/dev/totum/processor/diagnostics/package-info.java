/** Words problems in the user's Java, and reports them. */
@NullMarked
package dev.totum.processor.diagnostics;

import org.jspecify.annotations.NullMarked;
