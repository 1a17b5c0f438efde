/** Lists whose length is part of their type. */
@NullMarked
package dev.totum.samples.vectors;

import org.jspecify.annotations.NullMarked;
