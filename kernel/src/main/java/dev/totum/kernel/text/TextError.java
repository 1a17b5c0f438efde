package dev.totum.kernel.text;

import dev.totum.kernel.core.Span;

/** A fault in a text, found before the kernel's checks or by them. */
public final class TextError extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final String code;
  private final int offset;

  public TextError(String code, Span span, String message) {
    super(message, null, false, false);
    this.code = code;
    this.offset = span.start();
  }

  public static TextError type(Span span, String message) {
    return new TextError("type", span, message);
  }

  public String code() {
    return code;
  }

  public int offset() {
    return offset;
  }
}
