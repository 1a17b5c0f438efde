package dev.totum.processor.translate.contract;

import dev.totum.processor.diagnostics.Code;

/** Says why the string in an annotation means nothing. */
final class Invalid extends RuntimeException {
  private static final long serialVersionUID = 1;

  final Code code;

  Invalid(String message) {
    this(Code.TYPE, message);
  }

  Invalid(Code code, String message) {
    super(message, null, false, false);
    this.code = code;
  }
}
