package dev.totum.processor.diagnostics;

import java.util.Locale;

/** The kinds of error. Users search for these, so none is ever renamed. */
public enum Code {
  TYPE,
  POSITIVITY,
  COVERAGE,
  TERMINATION,
  PRODUCTIVITY,
  SIZE,
  EFFECT,
  DATA,
  UNSUPPORTED,
  LIMIT,
  INTERNAL;

  /** What each message of this kind starts with. */
  public String tag() {
    return "[totum:" + name().toLowerCase(Locale.ROOT) + "]";
  }
}
