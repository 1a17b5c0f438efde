package dev.totum.kernel.coverage;

import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Program;
import dev.totum.kernel.problem.CoverageProblem;
import dev.totum.kernel.problem.CoverageProblem.Example;
import dev.totum.kernel.problem.CoverageProblem.Owner;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/**
 * Where exceptions go from one place.
 *
 * @param handlers innermost first
 */
record Raising(Owner owner, List<Name> declared, List<Handler> handlers) {
  /** Exceptions that a place raises under a condition, and how to blame that place for them. */
  record Raise(
      List<Name> exceptions,
      int path,
      BiFunction<List<Name>, List<Example>, CoverageProblem> blame) {}

  /** A catch clause, with the undeclared exceptions that it has been seen to catch. */
  record Handler(List<Name> types, List<Raise> caught) {}

  Raising inside(List<Handler> inner) {
    return new Raising(owner, declared, Stream.concat(inner.stream(), handlers.stream()).toList());
  }

  void raise(Raise raise, Program program, Hazards hazards) {
    List<Name> uncaught = new ArrayList<>();
    for (Name exception : raise.exceptions()) {
      if (!covers(declared, exception, program)) {
        handlers.stream()
            .filter(handler -> covers(handler.types(), exception, program))
            .findFirst()
            .ifPresentOrElse(
                handler ->
                    handler
                        .caught()
                        .add(new Raise(List.of(exception), raise.path(), raise.blame())),
                () -> uncaught.add(exception));
      }
    }
    if (!uncaught.isEmpty()) {
      hazards.forbid(raise.path(), examples -> raise.blame().apply(uncaught, examples));
    }
  }

  private static boolean covers(List<Name> types, Name exception, Program program) {
    return types.contains(exception)
        || (!types.isEmpty()
            && program.type(exception).supertypes().stream().anyMatch(types::contains));
  }
}
