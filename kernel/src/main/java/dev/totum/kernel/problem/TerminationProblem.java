package dev.totum.kernel.problem;

import dev.totum.kernel.arithmetic.Range;
import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Span;
import java.math.BigInteger;
import java.util.List;

/** A reason why a function may never end. */
public sealed interface TerminationProblem extends Problem {
  Name function();

  /**
   * A cycle of calls along which no measure was found to fall.
   *
   * @param span the last call of the cycle
   * @param parts what that call could recurse on instead
   * @param resized the containers whose length is tested on the way, and may grow
   */
  record NothingDecreases(Span span, List<Step> cycle, List<Part> parts, List<String> resized)
      implements TerminationProblem {
    @Override
    public Name function() {
      return cycle.getFirst().caller();
    }
  }

  /**
   * A loop in which no measure was found to fall.
   *
   * @param jump where the round that is described goes back to the start
   */
  record EndlessLoop(
      Span span, Name function, Span jump, List<Change> changes, List<String> resized)
      implements TerminationProblem {}

  /** A call or a loop that would end if no number went past {@code end} and wrapped around. */
  record Overflow(Span span, Name function, BigInteger end, boolean upwards, List<Extreme> when)
      implements TerminationProblem {}

  /** A call that does not lower the measure that the user wrote. */
  record WrongMeasure(Span span, Name function, String component, Fault fault)
      implements TerminationProblem {}

  /** A loop over a collection that its body may add to. The name is empty if it has none. */
  record ChangedWhileIterated(Span span, Name function, String collection)
      implements TerminationProblem {}

  /** A call, with one change for each parameter of the callee that is not a type. */
  record Step(Name caller, Name callee, Span span, List<Change> changes) {}

  /**
   * How the argument for a parameter of the callee compares with a parameter of the caller.
   *
   * @param other the caller's parameter; empty if none is comparable
   */
  record Change(String parameter, Aspect aspect, Relation relation, String other) {}

  /** What is compared. */
  enum Aspect {
    SIZE,
    LENGTH,
    VALUE,
    /** A float or a double, which is never a measure. */
    FLOATING,
    NONE
  }

  /** From the most telling to the least. */
  enum Relation {
    IDENTICAL,
    SAME_SIZE,
    SMALLER,
    NO_LARGER,
    LARGER,
    NO_SMALLER,
    /** Unknown, since a write on the way may have changed a container inside the parameter. */
    OVERWRITTEN,
    UNKNOWN
  }

  /** A variable that is smaller than a parameter. */
  record Part(String variable, String parameter) {}

  /** The values that a variable, or its length, has when the overflow happens. */
  record Extreme(String variable, boolean length, Range values) {}

  enum Fault {
    STAYS,
    GROWS,
    /** It falls, but maybe from below zero. */
    NEGATIVE
  }
}
