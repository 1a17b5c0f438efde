package dev.totum.processor.witness;

import dev.totum.kernel.core.Name;
import dev.totum.kernel.problem.Problem;
import dev.totum.kernel.problem.ProductivityProblem;
import dev.totum.kernel.problem.TerminationProblem;
import dev.totum.kernel.witness.Witnesses;
import dev.totum.processor.diagnostics.Refusal;
import dev.totum.processor.read.TypedProgram;
import dev.totum.processor.translate.Translation;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Adds to a failed termination check whether the code really loops, or only lacks a proof. */
public final class Witnessing {
  private final Translation translation;
  private final TypedProgram typed;
  private final List<Problem> problems;
  private @Nullable Searcher searcher;

  private record Searcher(Witnesses witnesses, WitnessText text) {}

  public Witnessing(Translation translation, TypedProgram typed, List<Problem> problems) {
    this.translation = translation;
    this.typed = typed;
    this.problems = problems;
  }

  /** The new lines go before the last one, which says what to do. */
  public Refusal amend(Problem problem, Refusal refusal) {
    Optional<Name> function = suspect(problem);
    if (function.isEmpty()) {
      return refusal;
    }
    List<String> added;
    try {
      Searcher ready = searcher();
      Witnesses witnesses = ready.witnesses();
      added =
          witnesses.find(function.get(), problem.span()).map(ready.text()::lines).orElse(List.of());
      // Where it loops by way of another call, that call's error has the more useful thing to say.
      if (problem instanceof TerminationProblem && !witnesses.loops(function.get())) {
        added = List.of(none(witnesses.obstacle(function.get())));
      }
    } catch (RuntimeException bug) {
      // The refusal stands without a witness, and is of more use than a report of this bug.
      return refusal;
    }
    List<String> lines = new ArrayList<>(refusal.message().lines().toList());
    lines.addAll(Math.max(1, lines.size() - 1), added);
    return new Refusal(refusal.code(), refusal.span(), String.join("\n", lines));
  }

  private static String none(Optional<Name> obstacle) {
    return "No proof was found that it ends, "
        + obstacle
            .map(name -> "and the search for a loop could not follow the call of " + name + ".")
            .orElse("and no small input on which it loops.");
  }

  private Searcher searcher() {
    if (searcher == null) {
      JavaHost host = new JavaHost(translation, typed);
      int refused = (int) problems.stream().flatMap(p -> suspect(p).stream()).distinct().count();
      searcher =
          new Searcher(
              new Witnesses(translation.program(), host, refused),
              new WitnessText(translation.program(), host));
    }
    return searcher;
  }

  private static Optional<Name> suspect(Problem problem) {
    return switch (problem) {
      case TerminationProblem termination -> Optional.of(termination.function());
      case ProductivityProblem productivity -> Optional.of(productivity.function());
      default -> Optional.empty();
    };
  }
}
