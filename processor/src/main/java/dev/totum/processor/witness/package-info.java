/** Tells the kernel's search for loops what it needs of Java, and puts its findings in Java. */
@NullMarked
package dev.totum.processor.witness;

import org.jspecify.annotations.NullMarked;
