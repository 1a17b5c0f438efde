package dev.totum.kernel.text.syntax;

import dev.totum.kernel.core.Span;
import dev.totum.kernel.core.Term;
import java.util.List;
import java.util.stream.Stream;

/** An expression or a type, as written. */
public sealed interface Expression {
  Span span();

  record Identifier(String name, Span span) implements Expression {}

  /** {@code Set}, {@code Size} or {@code #}. */
  record Constant(Term term, Span span) implements Expression {}

  record Successor(Expression size, Span span) implements Expression {}

  record Application(Expression function, List<Expression> arguments, Span span)
      implements Expression {}

  /** The name is empty in a plain arrow. */
  record Arrow(String name, Expression from, Expression to, Span span) implements Expression {}

  record Abstraction(String name, Expression body, Span span) implements Expression {}

  record Let(String name, Expression type, Expression value, Expression body, Span span)
      implements Expression {}

  /** An application that is applied again takes all the arguments at once. */
  static Expression applied(Expression function, List<Expression> arguments, Span span) {
    return function instanceof Application inner
        ? new Application(
            inner.function(),
            Stream.concat(inner.arguments().stream(), arguments.stream()).toList(),
            span)
        : new Application(function, arguments, span);
  }
}
