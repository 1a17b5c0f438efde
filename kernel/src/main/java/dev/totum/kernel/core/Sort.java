package dev.totum.kernel.core;

import java.util.List;

/** A set of values within a type, told by their constructors. */
public sealed interface Sort {
  Sort ANY = new Any();

  /** Whatever the type allows. */
  record Any() implements Sort {}

  /** The values of a data type in which each parameter stands for a sort. */
  record Data(Name type, List<Sort> arguments) implements Sort {}

  /** The values of a {@link Refining.Refinement}. */
  record Named(Name refinement) implements Sort {}

  record Built(Name constructor, List<Sort> fields) implements Sort {}

  /** The values that are in all the parts. */
  record Both(List<Sort> parts) implements Sort {}

  /** Something that the front end has refused. Nothing that rests on it passes, or is blamed. */
  record Refused() implements Sort {}
}
