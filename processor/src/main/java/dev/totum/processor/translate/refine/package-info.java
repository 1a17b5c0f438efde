/** Reads refinements, overloads and extensions from annotations. The kernel checks them. */
@NullMarked
package dev.totum.processor.translate.refine;

import org.jspecify.annotations.NullMarked;
