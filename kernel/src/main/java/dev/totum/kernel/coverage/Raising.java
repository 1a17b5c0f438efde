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
        int first = 0;
        while (first < handlers.size()
            && !covers(handlers.get(first).types(), exception, program)) {
          first++;
        }
        if (first == handlers.size()) {
          uncaught.add(exception);
          continue;
        }
        handlers
            .get(first)
            .caught()
            .add(new Raise(List.of(exception), raise.path(), raise.blame()));
        // At run time it may be of a subclass, which an earlier handler takes.
        for (Handler earlier : handlers.subList(0, first)) {
          earlier.types().stream()
              .filter(type -> covers(List.of(exception), type, program))
              .forEach(
                  type ->
                      earlier.caught().add(new Raise(List.of(type), raise.path(), raise.blame())));
        }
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
