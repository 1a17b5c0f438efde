package dev.totum.processor.diagnostics;

import dev.totum.kernel.core.Span;

/**
 * An error, ready to be reported.
 *
 * @param message what is wrong on the first line; details and what to do on the next ones
 */
public record Refusal(Code code, Span span, String message) {
  /** As the user reads it. */
  public String text() {
    return code.tag() + " " + message;
  }

  /** Adds a last sentence, unless that is empty. */
  public Refusal because(String reason) {
    return reason.isEmpty() ? this : new Refusal(code, span, message + "\n" + reason);
  }

  /**
   * Turns a bug in Totum, or a lack of memory, into an error, so that it is neither a crash nor a
   * silent pass.
   */
  public static Refusal internal(Span span, Throwable bug) {
    if (bug instanceof OutOfMemoryError) {
      return new Refusal(
          Code.LIMIT,
          span,
          "Totum ran out of memory\nGive the compiler more, as with javac -J-Xmx2g.");
    }
    if (bug instanceof StackOverflowError) {
      return new Refusal(
          Code.LIMIT,
          span,
          "the source is nested too deeply to check\nSplit it into smaller methods.");
    }
    StackTraceElement[] trace = bug.getStackTrace();
    String place =
        trace.length == 0 ? "" : " in " + trace[0].getFileName() + ":" + trace[0].getLineNumber();
    return new Refusal(
        Code.INTERNAL,
        span,
        "Totum failed here, which is a bug in Totum: "
            + bug
            + place
            + "\nPlease report it, with this definition.");
  }
}
