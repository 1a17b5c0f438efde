/** What Totum knows about the JDK: one table, {@code jdk.table}, and the code that reads it. */
@NullMarked
package dev.totum.processor.jdk;

import org.jspecify.annotations.NullMarked;
