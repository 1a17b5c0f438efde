package dev.totum.processor.diagnostics;

import dev.totum.kernel.core.Span;
import java.util.List;

/** The user's own words, for quoting in messages. */
public interface SourceText {
  /** The text of a span, on one line, and shortened if it is long. */
  String quote(Span span);

  /**
   * The quoted arguments of the call at a span, after its receiver or qualifier, or "this" if it
   * has neither. Empty if no call is written there, as with a method reference.
   */
  List<String> arguments(Span call);
}
