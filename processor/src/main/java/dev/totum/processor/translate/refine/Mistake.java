package dev.totum.processor.translate.refine;

import dev.totum.kernel.core.Span;
import dev.totum.processor.diagnostics.Code;
import dev.totum.processor.diagnostics.Refusal;

/** Gives up on one annotation. The message says what is wrong, and on a second line what to do. */
final class Mistake extends RuntimeException {
  private static final long serialVersionUID = 1;
  private static final int LONGEST_QUOTE = 80;

  Mistake(String what, String advice) {
    super(what + "\n" + advice, null, false, false);
  }

  Refusal at(Span span) {
    return new Refusal(Code.TYPE, span, String.valueOf(getMessage()));
  }

  /** For a mistake in one string of an annotation. */
  Refusal in(String role, String text, Span span) {
    String line = text.replaceAll("\\s+", " ");
    String quoted = line.length() > LONGEST_QUOTE ? line.substring(0, LONGEST_QUOTE) + "..." : line;
    return new Refusal(Code.TYPE, span, "in " + role + " \"" + quoted + "\", " + getMessage());
  }
}
