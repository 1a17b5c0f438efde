/** Writes what was checked, and why it passed or failed, as a page and as JSON. */
@NullMarked
package dev.totum.processor.report;

import org.jspecify.annotations.NullMarked;
