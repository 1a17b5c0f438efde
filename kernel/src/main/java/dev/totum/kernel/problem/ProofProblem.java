package dev.totum.kernel.problem;

import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Span;
import dev.totum.kernel.logic.Node;
import java.util.List;

/** An index, a condition or a proof that does not hold. */
public sealed interface ProofProblem extends Problem {
  /**
   * No evidence was found.
   *
   * @param subject the function or constructor that wants it
   * @param text what the user wrote there
   * @param goal that, for the values at hand
   * @param evaluated the two sides of the goal after evaluation, or the call on which it is stuck
   */
  record Unproved(
      Span span,
      Purpose purpose,
      Name subject,
      String text,
      Node goal,
      List<Node> evaluated,
      List<Node> facts)
      implements ProofProblem {}

  /** Why something had to be shown. */
  enum Purpose {
    PROOF,
    RESULT,
    ARGUMENT,
    RESULT_INDEX,
    ARGUMENT_INDEX,
    ASSERTION,
    CAST,
    IMPOSSIBLE
  }

  /** Something that the logic cannot use. */
  record Unusable(Span span, Reason reason, Name subject) implements ProofProblem {}

  /** Why not. */
  enum Reason {
    PARTIAL_LEMMA,
    PROOF_THROWS,
    PROOF_HAS_EFFECT,
    PROOF_USES_NULL,
    /** A proposition calls something that is no function of its arguments. */
    OPAQUE,
    /** A condition of a constructor reads a container that can change afterwards. */
    MAY_LAPSE,
    /** An assertion uses an implicit name of its function at another type. */
    IMPLICIT_AT_TWO_TYPES,
    /** The function under a cast calls function values, or reads what is mutable. */
    CAST_NOT_REPEATABLE,
    /** The function under a cast calls the one with the cast. */
    CIRCULAR_CAST,
    /** Termination rests on a proof that a null handed in could get round. */
    FAILS_FOR_NULL
  }
}
