package dev.totum.samples.lambda;

import dev.totum.Data;

/** A program. */
@Data
public sealed interface Term {
  record Literal(long value) implements Term {}

  record Variable(String name) implements Term {}

  record Lambda(String parameter, Type type, Term body) implements Term {}

  record Apply(Term function, Term argument) implements Term {}

  record Subtract(Term left, Term right) implements Term {}

  record IfZero(Term test, Term then, Term otherwise) implements Term {}

  /** A function that calls itself by {@code name}. This is why a typed program may not end. */
  record Fix(String name, Type result, Lambda function) implements Term {}
}
