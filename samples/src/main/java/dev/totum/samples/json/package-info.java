/** JSON, with a parser and a printer that no depth of nesting can overflow. */
@NullMarked
package dev.totum.samples.json;

import org.jspecify.annotations.NullMarked;
