package dev.totum.kernel.core;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Core terms. Types are terms too (Mugda 2.2). Evaluation is by value, from left to right.
 *
 * <p>Binders are n-ary and applications saturated, as in Java. A {@link Control} term stands only
 * in tail position: as the body of a function or lambda, or as a body inside another control term.
 * Together {@link Match}, {@link If} and {@link Join} form case trees with guards, in which a
 * failed test jumps to the next case instead of copying it.
 */
public sealed interface Term {
  /** The type of small types. It has no type itself. */
  record Universe() implements Term {}

  record Pi(List<Binder> parameters, Term result) implements Term {}

  record ScalarType(Scalar scalar) implements Term {}

  /** A data type or an opaque type, with its parameters and then its indices. */
  record NamedType(Name name, List<Term> arguments) implements Term {}

  record Local(Variable variable) implements Term {}

  /**
   * A constant. The value is a Boolean; a Long for every bounded integral type, char included; a
   * BigInteger for {@link Scalar#EXACT}; a Float or a Double; or, at an opaque type, a String.
   */
  record Literal(Object value, Term type) implements Term {
    public static final Literal VOID = new Literal(0L, Scalar.VOID.type());

    public static Literal of(boolean value) {
      return new Literal(value, Scalar.BOOLEAN.type());
    }

    public static Literal of(long value, Scalar scalar) {
      return new Literal(value, scalar.type());
    }
  }

  /** A null that the user wrote. Unchecked code can hand in others, at any type but a scalar. */
  record Null(Term type, Span span) implements Term {}

  /** A function value. Its body may throw only what {@code raises} names. */
  record Lambda(List<Binder> parameters, Term result, List<Name> raises, Term body, Span span)
      implements Term {}

  /** Calls a function value. */
  record Apply(Term function, List<Term> arguments, Span span) implements Term {}

  /** Calls a declared function. Type arguments are among the arguments. */
  record Call(Name function, List<Term> arguments, Span span) implements Term {}

  record Construct(Name constructor, List<Term> parameters, List<Term> fields, Span span)
      implements Term {}

  /** Reads a field of a value whose type has just this constructor. Throws on null. */
  record Field(Term value, Name constructor, int index) implements Term {}

  record Operate(Operator operator, List<Term> operands, Term type) implements Term {}

  /**
   * The same value at another type, on the word of the host compiler: an upcast, a capture, the
   * narrowing after a match, or the step between a functional interface and its {@link Pi}. It
   * cannot fail.
   */
  record Convert(Term value, Term type) implements Term {}

  /** The same value at a narrower type. Throws if it has no such type; a null passes. */
  record Downcast(Term value, Term type, Span span) implements Term {}

  /** Whether a value is not null and has a type, for where a {@link Match} does not apply. */
  record TypeTest(Term value, Term type, Span span) implements Term {}

  /**
   * A call that the host may make by itself at this point, any number of times, such as of a
   * record's constructor or its overridden toString. It is checked but never run; its type is void,
   * and what it throws counts as thrown by the host.
   */
  record Implied(Call call) implements Term {}

  /** The terms that decide what runs next. */
  sealed interface Control extends Term {}

  /** The value is computed even if the body ignores it. */
  record Let(Binder binder, Term value, Term body) implements Control {}

  record If(Term condition, Term then, Term otherwise) implements Control {}

  /**
   * Tests for constructors, one level deep. A null goes to {@code otherwise}, which may be absent
   * only if the branches cover the type.
   */
  record Match(Term scrutinee, List<Branch> branches, @Nullable Term otherwise, Span span)
      implements Control {}

  record Branch(Name constructor, List<Binder> fields, Term body) {}

  /** Runs {@code body}, which may jump to {@code target}. The target does not see its own label. */
  record Join(Label label, List<Binder> parameters, Term target, Term body) implements Control {}

  /** Runs {@code body} on the initial values, and again on the arguments of each jump back. */
  record Loop(Label label, List<Binder> parameters, List<Term> initial, Term body, Span span)
      implements Control {}

  /**
   * A loop over the elements of a host collection or array. Each jump back takes the next element,
   * and {@code done}, which sees the parameters but not the label, runs when none is left.
   *
   * @param steady whether the host's iteration ends even if the collection is written to meanwhile
   */
  record Each(
      Label label,
      Binder element,
      Term collection,
      List<Binder> parameters,
      List<Term> initial,
      Term body,
      Term done,
      boolean steady,
      Span span)
      implements Control {}

  /** The handlers cover {@code body} until it gives a result or jumps to a label outside it. */
  record Try(Term body, List<Catch> catches) implements Control {}

  /** Handles the exceptions that have one of the types, unless an earlier handler does. */
  record Catch(List<Name> types, Binder exception, Term body) {}

  /** Goes to a label of the enclosing function or lambda, and does not come back. */
  record Jump(Label label, List<Term> arguments, Span span) implements Control {}

  record Throw(Term exception, Span span) implements Control {}

  /**
   * Where a switch ends up when no case applies. Coverage shows that only a null leads here, and
   * then it throws MatchException.
   *
   * @param claimed whether it is instead a place that the user calls impossible. That is shown
   *     likewise, and it throws IllegalArgumentException.
   */
  record Unmatched(Span span, boolean claimed) implements Control {
    public Unmatched(Span span) {
      this(span, false);
    }
  }
}
