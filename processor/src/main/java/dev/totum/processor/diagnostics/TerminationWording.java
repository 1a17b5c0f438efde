package dev.totum.processor.diagnostics;

import dev.totum.kernel.core.Name;
import dev.totum.kernel.problem.TerminationProblem;
import dev.totum.kernel.problem.TerminationProblem.Change;
import dev.totum.kernel.problem.TerminationProblem.NothingDecreases;
import dev.totum.kernel.problem.TerminationProblem.Part;
import dev.totum.kernel.problem.TerminationProblem.Relation;
import dev.totum.kernel.problem.TerminationProblem.Step;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Explains why a function may never end. */
final class TerminationWording {
  /** Of a longer cycle, only the last calls are spelled out. */
  private static final int MOST_STEPS = 6;

  private TerminationWording() {}

  static Refusal of(TerminationProblem problem, SourceText source) {
    List<String> lines =
        switch (problem) {
          case NothingDecreases recursion -> recursion(recursion, source);
        };
    return new Refusal(Code.TERMINATION, problem.span(), String.join("\n", lines));
  }

  private static List<String> recursion(NothingDecreases problem, SourceText source) {
    List<Step> cycle = problem.cycle();
    List<Step> shown = cycle.subList(Math.max(0, cycle.size() - MOST_STEPS), cycle.size());
    Name function = cycle.getFirst().caller();
    boolean shrinks =
        cycle.stream()
            .flatMap(step -> step.changes().stream())
            .anyMatch(change -> change.relation() == Relation.SMALLER);
    List<String> lines = new ArrayList<>();
    lines.add(
        "%s may never end: no argument %s smaller in %s -> %s%s"
            .formatted(
                function,
                shrinks ? "keeps getting" : "gets",
                function,
                shown.size() < cycle.size() ? "... -> " : "",
                shown.stream()
                    .map(step -> step.callee().display())
                    .collect(Collectors.joining(" -> "))));
    for (Step step : shown) {
      if (cycle.size() == 1) {
        lines.addAll(changes(step, source));
      } else {
        lines.add(step.caller() + " calls " + source.quote(step.span()));
        changes(step, source).forEach(line -> lines.add("  " + line));
      }
    }
    lines.add(advice(problem, function));
    return lines;
  }

  private static List<String> changes(Step step, SourceText source) {
    List<String> written = source.arguments(step.span());
    int skipped = written.size() - step.changes().size();
    List<String> lines = new ArrayList<>();
    for (Change change : step.changes()) {
      String argument = skipped < 0 ? "the argument" : written.get(skipped + lines.size());
      lines.add(change.parameter() + ": " + describe(change, argument));
    }
    return lines;
  }

  private static String describe(Change change, String argument) {
    String other = change.other();
    return switch (change.relation()) {
      case IDENTICAL ->
          other.equals(change.parameter()) || other.equals(argument)
              ? argument + " is passed on unchanged"
              : argument + " is the same as " + other;
      case SAME_SIZE -> argument + " is the same size as " + other;
      case SMALLER -> argument + " is smaller than " + other;
      case NO_LARGER -> argument + " may be as large as " + other;
      case LARGER -> argument + " is larger than " + other;
      case UNKNOWN ->
          argument
              + " is not known to be smaller than "
              + (other.isEmpty() ? "any parameter" : other);
    };
  }

  private static String advice(NothingDecreases problem, Name function) {
    String otherwise = ", or mark " + function + " @Partial.";
    List<Change> changes = problem.cycle().getLast().changes();
    for (Part part : problem.parts()) {
      if (changes.stream()
          .noneMatch(
              change ->
                  change.relation() == Relation.SMALLER
                      && change.other().equals(part.parameter()))) {
        return "Recurse on a part of %s, such as %s%s"
            .formatted(part.parameter(), part.variable(), otherwise);
      }
    }
    return (problem.parts().isEmpty()
            ? "Match on a parameter and recurse on one of its parts"
            : "Let one argument shrink without another call making up for it")
        + otherwise;
  }
}
