package dev.totum.processor.translate.contract;

/** Says why the string in an annotation means nothing. */
final class Invalid extends RuntimeException {
  private static final long serialVersionUID = 1;

  Invalid(String message) {
    super(message, null, false, false);
  }
}
