package dev.totum.samples.lambda;

import dev.totum.Data;

/** The type of a {@link Term}. */
@Data
public sealed interface Type {
  record Int() implements Type {}

  record Arrow(Type from, Type to) implements Type {}
}
