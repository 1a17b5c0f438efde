package dev.totum.processor.jdk;

/** A method that users may override, and that the JDK calls on their values by itself. */
public enum Observed {
  EQUALS,
  HASH_CODE,
  TO_STRING,
  COMPARE_TO
}
