/** Each class is one computation, written in four ways. */
@NullMarked
package dev.totum.benchmarks.workloads;

import org.jspecify.annotations.NullMarked;
