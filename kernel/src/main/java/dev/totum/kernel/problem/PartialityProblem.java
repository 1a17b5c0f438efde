package dev.totum.kernel.problem;

import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Span;

/** Something that need not end, where only total code may run. */
public sealed interface PartialityProblem extends Problem {
  record CallsPartial(Span span, Name caller, Name callee) implements PartialityProblem {}

  /** Total code builds or takes apart a value of a type that need not be positive. */
  record UsesUnrestricted(Span span, Name caller, Name constructor) implements PartialityProblem {}

  /** Partial code hands a total function something that can run partial code. */
  record PassesPartial(Span span, Name callee, String parameter) implements PartialityProblem {}

  /** Partial code may hand such a thing to a lambda that a total function has made. */
  record PassesToLambda(Span span, Name maker) implements PartialityProblem {}
}
