package dev.totum.processor.diagnostics;

import dev.totum.kernel.problem.TerminationProblem.Aspect;
import dev.totum.kernel.problem.TerminationProblem.Change;
import dev.totum.kernel.problem.TerminationProblem.Relation;

/** Says how a call changes an argument, or a round of a loop a variable. */
final class ChangeWording {
  private static final String FLOATING =
      "is a floating-point number, which can get stuck through rounding";

  private ChangeWording() {}

  static boolean movesANumber(Change change) {
    return change.aspect() == Aspect.VALUE
        && (change.relation() == Relation.SMALLER || change.relation() == Relation.LARGER);
  }

  static String ofArgument(Change change, String argument) {
    String other = change.other();
    boolean unchanged = other.equals(change.parameter()) || other.equals(argument);
    boolean length = change.aspect() == Aspect.LENGTH;
    String relation =
        switch (change.relation()) {
          case IDENTICAL -> unchanged ? "is passed on unchanged" : "is the same as " + other;
          case SAME_SIZE ->
              (change.aspect() == Aspect.VALUE
                      ? "equals "
                      : length ? "is as long as " : "is the same size as ")
                  + other;
          case SMALLER -> (length ? "is shorter than " : "is smaller than ") + other;
          case NO_LARGER ->
              (change.aspect() == Aspect.VALUE
                      ? "may equal "
                      : length ? "may be as long as " : "may be as large as ")
                  + other;
          case LARGER -> (length ? "is longer than " : "is larger than ") + other;
          case NO_SMALLER -> "may equal " + other;
          case OVERWRITTEN ->
              "is not known to be smaller than %s, since a write may change a collection in %<s"
                  .formatted(other);
          case UNKNOWN ->
              change.aspect() == Aspect.FLOATING
                  ? FLOATING
                  : "is not known to be "
                      + (length ? "shorter" : "smaller")
                      + " than "
                      + (other.isEmpty() ? "any parameter" : other);
        };
    return change.parameter() + ": " + argument + " " + relation;
  }

  static String ofVariable(Change change) {
    boolean own = change.other().equals(change.parameter());
    String than = own ? "" : " than " + change.other();
    boolean length = change.aspect() == Aspect.LENGTH;
    return change.parameter()
        + switch (change.relation()) {
          case IDENTICAL -> own ? " stays the same" : " takes the value of " + change.other();
          case SAME_SIZE ->
              own
                  ? (change.aspect() == Aspect.VALUE ? " stays the same" : " gets no smaller")
                  : " gets as large as " + change.other();
          case SMALLER -> (length ? " gets shorter" : " gets smaller") + than;
          case LARGER -> (length ? " gets longer" : " gets larger") + than;
          case NO_LARGER, NO_SMALLER ->
              own ? " may stay the same" : " may get as large as " + change.other();
          case OVERWRITTEN, UNKNOWN ->
              change.aspect() == Aspect.FLOATING ? " " + FLOATING : " may change either way";
        };
  }
}
