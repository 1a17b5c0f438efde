/** Constructor subtyping, and overloaded and extensible functions (Frade chapters 7 to 9). */
@NullMarked
package dev.totum.kernel.refinement;

import org.jspecify.annotations.NullMarked;
