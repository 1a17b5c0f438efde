package dev.totum.kernel.core;

import java.util.List;

/** Something that a program says in terms of {@link Sort}s, about one name. */
public sealed interface Refining {
  Name name();

  /**
   * A subtype given by constructors (Frade 7.1). Refinements may name each other.
   *
   * @param of what it is declared to be a subtype of
   * @param cases its values are those of any of these
   */
  record Refinement(Name name, Sort of, List<Sort> cases, Span span) implements Refining {}

  /** What each field of a constructor must be. */
  record Components(Name name, List<Sort> fields) implements Refining {}

  /**
   * One way to call a function (Frade 7.3.1). A function without any takes and gives anything.
   *
   * @param parameters one for each parameter of the function, types included
   * @param text how the user wrote it, if it is an overload; else empty
   */
  record Signature(Name name, List<Sort> parameters, Sort result, String text)
      implements Refining {}

  /** Says that a function of one argument stands for assigning to a refined local variable. */
  record Ascription(Name name, Sort sort) implements Refining {}

  /**
   * Says that a function's body is the union of its own equations and of those of a function with
   * the same parameters (Frade 7.3.2). The test {@link Refinements#INHERITED} leads to the latter.
   */
  record Extension(Name name, Name parent) implements Refining {}
}
