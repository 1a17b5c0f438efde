package dev.totum.kernel.core;

import java.util.List;
import java.util.stream.Stream;

/**
 * What a contract can say. Its terms never run, so they may call partial functions, and they are
 * nested instead of being in A-normal form.
 */
public sealed interface Proposition {
  /** The boolean term returns true. */
  record Holds(Term test) implements Proposition {}

  /** Both sides return values of the same structure, or neither returns. */
  record Same(Term left, Term right) implements Proposition {}

  /** The term ends, and not by a written throw in partial code, which is the paper's abort. */
  record Terminates(Term term) implements Proposition {}

  /** The value is in a family at these indices. Only a whole clause can have this form. */
  record At(Term value, Name family, List<Term> indices) implements Proposition {}

  record Not(Proposition operand) implements Proposition {}

  record And(Proposition left, Proposition right) implements Proposition {}

  record Or(Proposition left, Proposition right) implements Proposition {}

  /** The parts that have no connective. */
  default Stream<Proposition> atoms() {
    return switch (this) {
      case Not(var operand) -> operand.atoms();
      case And(var left, var right) -> Stream.concat(left.atoms(), right.atoms());
      case Or(var left, var right) -> Stream.concat(left.atoms(), right.atoms());
      default -> Stream.of(this);
    };
  }

  /** The terms that it speaks of. */
  default Stream<Term> terms() {
    return switch (this) {
      case Holds(var test) -> Stream.of(test);
      case Same(var left, var right) -> Stream.of(left, right);
      case Terminates(var term) -> Stream.of(term);
      case At at -> Stream.concat(Stream.of(at.value), at.indices.stream());
      default -> atoms().flatMap(Proposition::terms);
    };
  }
}
