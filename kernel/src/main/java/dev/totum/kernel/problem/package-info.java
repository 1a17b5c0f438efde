/** Why the kernel refused something. Problems hold evidence; their wording is the caller's. */
@NullMarked
package dev.totum.kernel.problem;

import org.jspecify.annotations.NullMarked;
