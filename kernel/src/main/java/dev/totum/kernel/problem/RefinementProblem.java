package dev.totum.kernel.problem;

import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Sort;
import dev.totum.kernel.core.Span;
import dev.totum.kernel.problem.CoverageProblem.Pattern;
import java.util.List;

/** A refinement that is not well formed, or that a value may fall outside of. */
public sealed interface RefinementProblem extends Problem {
  /** Two cases share a constructor, and neither includes the other (Frade 7.1.2). */
  record Ambiguous(Span span, Name refinement, Name constructor) implements RefinementProblem {}

  /** A case, or a field of one, has a value that the type around it lacks (Frade 7.1.2). */
  record Widens(Span span, Name refinement, Sort bound, Pattern example)
      implements RefinementProblem {}

  /** No finite value is in it. */
  record Empty(Span span, Name refinement) implements RefinementProblem {}

  /** One of its cases narrows the refinement itself, with no constructor in between. */
  record Circular(Span span, Name refinement) implements RefinementProblem {}

  /**
   * A value may not be what its use needs.
   *
   * @param overload the text of the signature under which it fails, or empty
   */
  record Outside(Span span, Use use, Sort expected, Pattern example, String overload)
      implements RefinementProblem {}

  /** An inherited equation fails on the new arguments. The span is where they are handed over. */
  record Inherited(Span span, Outside cause) implements RefinementProblem {}

  /** A new equation applies to arguments that an inherited one has an answer for. */
  record Overlap(Span span, Name function, List<Pattern> arguments) implements RefinementProblem {}

  /** Arguments are handed to the inherited equations, of which none applies to them. */
  record Incomplete(Span span, Name function, List<Pattern> arguments)
      implements RefinementProblem {}

  /** What is done with a value. */
  sealed interface Use {
    record Returned(Name function) implements Use {}

    record Stored(Name constructor, String field) implements Use {}

    record Assigned(String variable) implements Use {}

    /** If the function is overloaded, its other signatures do not fit either. */
    record Passed(Name function, String parameter, boolean overloaded) implements Use {}
  }
}
