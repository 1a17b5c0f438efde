package dev.totum.kernel.problem;

import dev.totum.kernel.core.Span;
import dev.totum.kernel.core.Term;

/** A term or a declaration that is not well typed. */
public sealed interface TypeProblem extends Problem {
  record Mismatch(Span span, Term expected, Term actual) implements TypeProblem {}

  /** A type that ranges over types stands where only a small one may (Mugda figure 3.6). */
  record TooLarge(Span span, Term type) implements TypeProblem {}

  /**
   * A term that breaks a rule of form.
   *
   * @param subject the name of what breaks it, or empty
   */
  record Malformed(Span span, Flaw flaw, String subject) implements TypeProblem {}

  enum Flaw {
    UNDECLARED,
    OUT_OF_SCOPE,
    BOUND_TWICE,
    NOT_IN_TAIL_POSITION,
    WRONG_NUMBER_OF_ARGUMENTS,
    NOT_A_FUNCTION,
    NOT_DATA,
    NOT_AN_EXCEPTION,
    FOREIGN_CONSTRUCTOR,
    REPEATED_CONSTRUCTOR,
    NO_SUCH_FIELD,
    WRONG_LITERAL,
    WRONG_OPERANDS,
    WRONG_CONVERSION,
    /** A constructor's result is not its data type at its own parameters (Mugda figure 3.5). */
    WRONG_CONSTRUCTOR_RESULT,
    /** A signature needs the declaration itself, or a type and a function need each other. */
    CIRCULAR
  }
}
