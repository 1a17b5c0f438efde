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

  /** The tests inside the loop at a span, or else in the whole member around it. */
  List<Condition> conditions(Span place);

  /** Whether the member around a span is a static method, and no proof. */
  boolean couldBePartial(Span place);
}
