package dev.totum.kernel.partial;

import dev.totum.kernel.core.Program;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.core.Terms;
import dev.totum.kernel.effect.FreeVariables;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/**
 * Finds the lambdas through which a run can go on for ever without calling a partial function. Such
 * a run takes a function out of an unrestricted type again and again, since all else is positive.
 */
public final class Unfolding {
  private Unfolding() {}

  /** Whether the lambda does so itself, leaving aside the lambdas inside it. */
  public static boolean isDoneBy(Term.Lambda lambda, Program program) {
    HeldCode code = new HeldCode(program);
    Deque<Term> pending = new ArrayDeque<>(List.of(lambda.body()));
    while (!pending.isEmpty()) {
      Term next = pending.pop();
      if (!(next instanceof Term.Lambda)) {
        if (PartialityChecker.unrestrictedConstructor(program, next).isPresent()
            && fieldsRead(next, program).stream()
                .anyMatch(type -> code.isOffered(type) || code.mayBeHidden(type))) {
          return true;
        }
        pending.addAll(Terms.children(next));
      }
    }
    return false;
  }

  private static List<Term> fieldsRead(Term term, Program program) {
    return term instanceof Term.Field field
        ? List.of(program.constructor(field.constructor()).fields().get(field.index()).type())
        : Terms.types(FreeVariables.boundBy(term));
  }
}
