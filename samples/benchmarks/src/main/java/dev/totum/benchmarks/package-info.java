/** Measures evaluators and compile time; {@link dev.totum.benchmarks.Report} runs it all. */
@NullMarked
package dev.totum.benchmarks;

import org.jspecify.annotations.NullMarked;
