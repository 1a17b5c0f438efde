package dev.totum.kernel.problem;

import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Span;
import dev.totum.kernel.core.Term;
import java.util.List;

/**
 * A type that occurs in itself other than strictly positively.
 *
 * @param path from the culprit round to itself; the first step is the offending occurrence
 */
public record PositivityProblem(Span span, Name culprit, Position position, List<Step> path)
    implements Problem {
  /** Where in a type another type occurs, from harmless to harmful. */
  public enum Position {
    STRICTLY_POSITIVE,
    /** Among the arguments of an opaque type that may do anything with them. */
    HIDDEN,
    /** Left of an arrow, in an index, or among the arguments of a function that computes a type. */
    NEGATIVE
  }

  /** One link in the path. */
  public sealed interface Step {
    Name to();
  }

  /**
   * A constructor or an opaque type keeps a value whose type mentions {@code to}.
   *
   * @param field empty for a bound, and for what an opaque type holds
   */
  public record Holds(Name owner, String field, Term type, Name to) implements Step {}

  /** A value of one type can be of another type, or be built by a constructor. */
  public record CanBe(Name type, Name to) implements Step {}
}
