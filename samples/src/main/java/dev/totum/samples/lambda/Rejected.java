package dev.totum.samples.lambda;

/** A program that cannot be parsed, or has no type. */
public final class Rejected extends Exception {
  private static final long serialVersionUID = 1;

  public Rejected(String message) {
    super(message);
  }
}
