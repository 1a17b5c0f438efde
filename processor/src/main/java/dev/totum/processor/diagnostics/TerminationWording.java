package dev.totum.processor.diagnostics;

import dev.totum.kernel.arithmetic.Range;
import dev.totum.kernel.problem.TerminationProblem;
import dev.totum.kernel.problem.TerminationProblem.Aspect;
import dev.totum.kernel.problem.TerminationProblem.Change;
import dev.totum.kernel.problem.TerminationProblem.ChangedWhileIterated;
import dev.totum.kernel.problem.TerminationProblem.EndlessLoop;
import dev.totum.kernel.problem.TerminationProblem.Extreme;
import dev.totum.kernel.problem.TerminationProblem.NothingDecreases;
import dev.totum.kernel.problem.TerminationProblem.Overflow;
import dev.totum.kernel.problem.TerminationProblem.Part;
import dev.totum.kernel.problem.TerminationProblem.Relation;
import dev.totum.kernel.problem.TerminationProblem.Step;
import dev.totum.kernel.problem.TerminationProblem.WrongMeasure;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** Explains why a function may never end. */
final class TerminationWording {
  /** Of a longer cycle, only the last calls are spelled out. */
  private static final int MOST_STEPS = 6;

  private static final String GUARD =
      "Test a number against a bound with < or >, and move it towards that bound every time";

  private final SourceText source;
  private final List<String> lines = new ArrayList<>();

  private TerminationWording(SourceText source) {
    this.source = source;
  }

  static Refusal of(TerminationProblem problem, SourceText source) {
    TerminationWording wording = new TerminationWording(source);
    String advice =
        switch (problem) {
          case NothingDecreases recursion -> wording.recursion(recursion);
          case EndlessLoop loop -> wording.loop(loop);
          case Overflow overflow -> wording.overflow(overflow);
          case WrongMeasure measure -> wording.measure(measure);
          case ChangedWhileIterated loop -> wording.iteration(loop);
        };
    return new Refusal(
        Code.TERMINATION,
        problem.span(),
        "%s may never end: %s\n%s, or mark %1$s @Partial."
            .formatted(problem.function(), String.join("\n", wording.lines), advice));
  }

  /** Like the methods below, it adds the reason and the details, and gives the advice. */
  private String recursion(NothingDecreases problem) {
    List<Step> cycle = problem.cycle();
    List<Step> shown = cycle.subList(Math.max(0, cycle.size() - MOST_STEPS), cycle.size());
    List<Change> all = cycle.stream().flatMap(step -> step.changes().stream()).toList();
    lines.add(
        "no argument %s in %s -> %s%s"
            .formatted(
                all.stream().anyMatch(ChangeWording::movesANumber)
                    ? "keeps approaching a bound"
                    : all.stream().anyMatch(change -> change.relation() == Relation.SMALLER)
                        ? "keeps getting smaller"
                        : "gets smaller",
                problem.function(),
                shown.size() < cycle.size() ? "... -> " : "",
                shown.stream()
                    .map(step -> step.callee().display())
                    .collect(Collectors.joining(" -> "))));
    for (Step step : shown) {
      if (cycle.size() > 1) {
        lines.add(step.caller() + " calls " + source.quote(step.span()));
      }
      List<String> written = source.arguments(step.span());
      int skipped = written.size() - step.changes().size();
      for (int i = 0; i < step.changes().size(); i++) {
        String argument = skipped < 0 ? "the argument" : written.get(skipped + i);
        lines.add(
            (cycle.size() > 1 ? "  " : "")
                + ChangeWording.ofArgument(step.changes().get(i), argument));
      }
    }
    return advice(all, problem.resized()).orElseGet(() -> structuralAdvice(problem));
  }

  private static String structuralAdvice(NothingDecreases problem) {
    List<Change> changes = problem.cycle().getLast().changes();
    for (Part part : problem.parts()) {
      if (changes.stream()
          .noneMatch(
              change ->
                  change.relation() == Relation.SMALLER
                      && change.other().equals(part.parameter()))) {
        return "Recurse on a part of %s, such as %s".formatted(part.parameter(), part.variable());
      }
    }
    if (!problem.parts().isEmpty()) {
      return "Let one argument shrink without another call making up for it";
    }
    if (changes.stream().anyMatch(change -> change.aspect() == Aspect.SIZE)) {
      return "Match on a parameter and recurse on one of its parts";
    }
    return changes.stream().anyMatch(change -> change.aspect() == Aspect.LENGTH)
        ? "Make sure that each call gets something strictly shorter"
        : GUARD;
  }

  private String loop(EndlessLoop problem) {
    lines.add("nothing gets smaller or approaches a bound in every round of this loop");
    String jump = source.quote(problem.jump());
    String when =
        jump.startsWith("continue") ? " in a round that ends in " + jump.replace(";", "") : "";
    problem.changes().forEach(change -> lines.add(ChangeWording.ofVariable(change) + when));
    return advice(problem.changes(), problem.resized())
        .orElse(
            problem.changes().stream().anyMatch(change -> change.aspect() == Aspect.SIZE)
                ? "Move on to a part of the data in every round"
                : GUARD);
  }

  private Optional<String> advice(List<Change> changes, List<String> resized) {
    if (!resized.isEmpty()) {
      resized.forEach(
          name ->
              lines.add(
                  name
                      + " may grow meanwhile, if only by a write to a collection that could be the"
                      + " same one"));
      return Optional.of(
          "Read the length of "
              + resized.getFirst()
              + " once beforehand, or write to a new collection");
    }
    if (changes.stream()
        .anyMatch(
            change ->
                change.aspect() == Aspect.FLOATING && change.relation() != Relation.IDENTICAL)) {
      return Optional.of("Count the steps with an int or a long");
    }
    return changes.stream().anyMatch(ChangeWording::movesANumber)
        ? Optional.of(GUARD)
        : Optional.empty();
  }

  private String overflow(Overflow problem) {
    lines.add("it would end if no number could overflow");
    String wraps =
        "a result goes %s %s and wraps around"
            .formatted(problem.upwards() ? "above" : "below", problem.end());
    lines.add(
        problem.when().isEmpty()
            ? wraps
            : wraps
                + problem.when().stream()
                    .map(TerminationWording::extreme)
                    .collect(Collectors.joining(" and ", " when ", "")));
    return "Rule that value out, compare with < or > in place of <= or >=, use a wider type";
  }

  private static String extreme(Extreme extreme) {
    Range values = extreme.values();
    return (extreme.length() ? "the length of " : "")
        + extreme.variable()
        + " is "
        + values
            .onlyValue()
            .map(String::valueOf)
            .orElse(
                values.least() != null
                    ? "at least " + values.least()
                    : "at most " + values.greatest());
  }

  private String measure(WrongMeasure problem) {
    lines.add("this call does not lower the measure in @Decreases");
    lines.add(
        problem.component()
            + switch (problem.fault()) {
              case STAYS -> " may stay the same";
              case GROWS -> " may grow";
              case NEGATIVE -> " gets smaller, but may be negative already";
            });
    return "Correct the measure or the tests before the call";
  }

  private String iteration(ChangedWhileIterated problem) {
    String collection = problem.collection().isEmpty() ? "the collection" : problem.collection();
    lines.add("this loop may add to " + collection + " while it walks through it");
    lines.add(
        "what the body writes to could be that same collection, and some iterators take in what is"
            + " added");
    return "Loop over a copy, such as List.copyOf("
        + (problem.collection().isEmpty() ? "..." : collection)
        + ")";
  }
}
