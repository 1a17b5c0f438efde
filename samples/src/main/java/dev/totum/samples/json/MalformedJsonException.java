package dev.totum.samples.json;

/** Text that is not JSON. */
public final class MalformedJsonException extends Exception {
  private static final long serialVersionUID = 1;

  MalformedJsonException(String expected, int offset) {
    super("expected " + expected + " at offset " + offset);
  }
}
