/** The kernel's own syntax, that of Mugda appendix A.2, and the command that checks it. */
@NullMarked
package dev.totum.kernel.text;

import org.jspecify.annotations.NullMarked;
