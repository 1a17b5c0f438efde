package dev.totum.processor.diagnostics;

import dev.totum.kernel.arithmetic.Range;
import dev.totum.kernel.core.Span;
import dev.totum.kernel.problem.TerminationProblem;
import dev.totum.kernel.problem.TerminationProblem.Change;
import dev.totum.kernel.problem.TerminationProblem.ChangedWhileIterated;
import dev.totum.kernel.problem.TerminationProblem.EndlessLoop;
import dev.totum.kernel.problem.TerminationProblem.Extreme;
import dev.totum.kernel.problem.TerminationProblem.NothingDecreases;
import dev.totum.kernel.problem.TerminationProblem.Overflow;
import dev.totum.kernel.problem.TerminationProblem.Relation;
import dev.totum.kernel.problem.TerminationProblem.Step;
import dev.totum.kernel.problem.TerminationProblem.WrongMeasure;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Explains why a function may never end. */
final class TerminationWording {
  /** Of a longer cycle, only the last calls are spelled out. */
  private static final int MOST_STEPS = 6;

  /** From this many on, the arguments that do not change share a line. */
  private static final int MANY_UNCHANGED = 3;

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
    Span place = place(problem);
    String wayOut =
        source.couldBePartial(place) ? ", or mark " + problem.function() + " @Partial" : "";
    return new Refusal(
        Code.TERMINATION,
        place,
        "%s may never end: %s\n%s%s."
            .formatted(problem.function(), String.join("\n", wording.lines), advice, wayOut));
  }

  /** A cycle may close in a call that nobody wrote, as from Object's hashCode to an override. */
  private static Span place(TerminationProblem problem) {
    List<Step> cycle =
        problem instanceof NothingDecreases recursion ? recursion.cycle() : List.of();
    return Stream.concat(Stream.of(problem.span()), cycle.reversed().stream().map(Step::span))
        .filter(span -> !span.equals(Span.NONE))
        .findFirst()
        .orElse(Span.NONE);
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
      if (step.span().equals(Span.NONE)) {
        continue;
      }
      if (isUnwritten(step)) {
        lines.add(
            "%s reaches %s through %s"
                .formatted(step.caller(), step.callee(), source.quote(step.span())));
        continue;
      }
      if (cycle.size() > 1) {
        lines.add(step.caller() + " calls " + source.quote(step.span()));
      }
      arguments(step).forEach(line -> lines.add((cycle.size() > 1 ? "  " : "") + line));
    }
    mayGrow(problem.resized());
    return new TerminationAdvice(all, source.conditions(problem.span()), problem.resized())
        .forRecursion(problem, source.arguments(problem.span()));
  }

  /** The JDK calls these by itself, on values that no argument in the source stands for. */
  private boolean isUnwritten(Step step) {
    String name = step.callee().display().replaceFirst(".*\\.", "");
    return name.matches("equals|hashCode|toString|compareTo")
        && !source.quote(step.span()).contains(name);
  }

  private List<String> arguments(Step step) {
    List<Change> unchanged =
        step.changes().stream()
            .filter(c -> c.relation() == Relation.IDENTICAL && c.other().equals(c.parameter()))
            .toList();
    boolean merges = unchanged.size() >= MANY_UNCHANGED;
    List<String> written = source.arguments(step.span());
    int skipped = written.size() - step.changes().size();
    List<String> described = new ArrayList<>();
    for (int i = 0; i < step.changes().size(); i++) {
      Change change = step.changes().get(i);
      if (!merges || !unchanged.contains(change)) {
        described.add(
            ChangeWording.ofArgument(
                change, skipped < 0 ? "the argument" : written.get(skipped + i)));
      }
    }
    if (merges) {
      described.add(
          JavaSyntax.enumeration(unchanged.stream().map(Change::parameter).toList())
              + " are passed on unchanged");
    }
    return described;
  }

  private String loop(EndlessLoop problem) {
    lines.add("nothing gets smaller or approaches a bound in every round of this loop");
    String jump = source.quote(problem.jump());
    String when =
        jump.startsWith("continue") ? " in a round that ends in " + jump.replace(";", "") : "";
    TerminationAdvice advice =
        new TerminationAdvice(
            problem.changes(), source.conditions(problem.span()), problem.resized());
    // How a sum or a count changes says nothing about why the loop goes on.
    problem.changes().stream()
        .filter(advice::isTested)
        .forEach(change -> lines.add(ChangeWording.ofVariable(change) + when));
    mayGrow(problem.resized());
    return advice.forLoop();
  }

  private void mayGrow(List<String> containers) {
    for (String name : containers) {
      lines.add(
          name + " may grow meanwhile, by a write to it or to a collection that could be the same");
    }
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
