package dev.totum.kernel.text.syntax;

import dev.totum.kernel.core.Span;
import java.util.List;

/** A pattern, as written. A name alone may be a variable or a constructor. */
public sealed interface Pattern {
  Span span();

  record Named(String name, List<Pattern> arguments, Span span) implements Pattern {}

  /** Says what the other patterns force this argument to be. */
  record Inaccessible(Expression value, Span span) implements Pattern {}
}
