package dev.totum.processor.report;

import dev.totum.kernel.core.Span;
import dev.totum.processor.Options;
import dev.totum.processor.diagnostics.Code;
import dev.totum.processor.diagnostics.Refusal;
import dev.totum.processor.read.UserSources;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;

/** Gathers the rounds of one compilation, and writes their report. */
public final class Reports {
  private static final String PAGE = "index.html";
  private static final String DATA = "report.json";

  private final Path folder;
  private final List<Report> rounds = new ArrayList<>();

  public Reports(Path folder) {
    this.folder = folder;
  }

  public void add(Round round) {
    rounds.add(new Survey(round).report());
  }

  /** For errors that come from elsewhere than the checks of a round. */
  public void add(List<Refusal> refusals, UserSources sources) {
    rounds.add(
        new Report(
            Report.VERSION,
            refusals.isEmpty(),
            List.of(),
            List.of(),
            List.of(),
            Survey.faults(refusals, sources)));
  }

  /**
   * Gives the error if the folder cannot be written.
   *
   * @param failed whether any processor has reported an error, after which classes go unchecked
   */
  public Optional<Refusal> write(boolean failed) {
    Report report = merged(failed);
    try {
      Files.createDirectories(folder);
      Files.writeString(folder.resolve(DATA), Json.of(report));
      Files.writeString(folder.resolve(PAGE), new Page(report).html());
      return Optional.empty();
    } catch (IOException failure) {
      return Optional.of(
          new Refusal(
              Code.UNSUPPORTED,
              Span.NONE,
              "Totum cannot write the report: %s\nGive -A%s a folder that can be written."
                  .formatted(failure, Options.REPORT)));
    }
  }

  /** A later round checks again what it uses of an earlier one, and finds the same. */
  private Report merged(boolean failed) {
    Map<String, Report.Function> functions = new HashMap<>();
    all(Report::functions).forEach(function -> functions.putIfAbsent(function.id(), function));
    List<Report.Function> sorted =
        functions.values().stream()
            .sorted(Comparator.comparing(Report.Function::place).thenComparing(Report.Function::id))
            .toList();
    Map<String, Integer> order = new HashMap<>();
    sorted.forEach(function -> order.put(function.id(), order.size()));
    Comparator<String> inOrder = Comparator.comparingInt(id -> order.getOrDefault(id, 0));

    Map<String, Report.Group> groups = new TreeMap<>(inOrder);
    all(Report::groups)
        .forEach(
            group ->
                groups.putIfAbsent(
                    Collections.min(group.functions(), inOrder), sorted(group, inOrder)));
    Map<String, Report.Assumption> assumptions = new TreeMap<>();
    all(Report::assumptions).forEach(each -> assumptions.merge(each.id(), each, Reports::both));
    return new Report(
        Report.VERSION,
        !failed && rounds.stream().allMatch(Report::passed),
        sorted,
        List.copyOf(groups.values()),
        assumptions.values().stream()
            .map(
                each ->
                    with(
                        each,
                        each.dependents().stream()
                            .sorted(Comparator.comparing(Report.Dependent::function, inOrder))))
            .sorted(Comparator.comparing(Report.Assumption::place))
            .toList(),
        all(Report::errors)
            .distinct()
            .sorted(Comparator.comparing(Report.Fault::place).thenComparing(Report.Fault::message))
            .toList());
  }

  private <T> Stream<T> all(Function<Report, List<T>> part) {
    return rounds.stream().flatMap(round -> part.apply(round).stream());
  }

  private static Report.Group sorted(Report.Group group, Comparator<String> inOrder) {
    return new Report.Group(
        group.functions().stream().sorted(inOrder).toList(),
        group.calls().stream().sorted(Comparator.comparing(Report.Call::caller, inOrder)).toList());
  }

  private static Report.Assumption both(Report.Assumption earlier, Report.Assumption later) {
    Set<String> seen = new HashSet<>();
    return with(
        earlier,
        Stream.concat(earlier.dependents().stream(), later.dependents().stream())
            .filter(dependent -> seen.add(dependent.function())));
  }

  private static Report.Assumption with(
      Report.Assumption old, Stream<Report.Dependent> dependents) {
    return new Report.Assumption(
        old.id(), old.name(), old.kind(), old.reason(), old.place(), dependents.toList());
  }
}
