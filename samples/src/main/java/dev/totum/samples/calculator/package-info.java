/** A calculator that grows from addition to multiplication to division (Frade 7.3.2). */
@NullMarked
package dev.totum.samples.calculator;

import org.jspecify.annotations.NullMarked;
