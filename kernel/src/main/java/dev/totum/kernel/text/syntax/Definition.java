package dev.totum.kernel.text.syntax;

import dev.totum.kernel.core.Span;
import java.util.List;

/** A declaration, as written. */
public sealed interface Definition {
  String name();

  Span span();

  record Data(
      String name,
      boolean coinductive,
      List<Parameter> parameters,
      Expression kind,
      List<Case> constructors,
      Span span)
      implements Definition {}

  record Parameter(String name, boolean positive, Expression type, Span span) {}

  record Case(String name, Expression type, Span span) {}

  /**
   * A {@code fun} or {@code cofun}; or a {@code let}, which has one clause and does not see itself.
   */
  record Function(String name, Expression type, List<Clause> clauses, Kind kind, Span span)
      implements Definition {}

  enum Kind {
    RECURSIVE,
    LET,
    EVAL
  }

  record Clause(List<Pattern> patterns, Expression body, Span span) {}
}
