package dev.totum.kernel.core;

/** The characters of a source from {@code start} up to, but not including, {@code end}. */
public record Span(String source, int start, int end) {
  /** For terms that nobody wrote. */
  public static final Span NONE = new Span("", 0, 0);

  public boolean contains(Span inner) {
    return source.equals(inner.source) && start <= inner.start && inner.end <= end;
  }
}
