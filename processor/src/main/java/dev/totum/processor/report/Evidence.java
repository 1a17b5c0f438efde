package dev.totum.processor.report;

import dev.totum.kernel.core.Declaration;
import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Span;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.termination.Descents;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** What the termination check knows of each call, loop and result. */
final class Evidence {
  private record Site(Name callee, Span span) {}

  private final Map<Site, Descents.Call> calls = new HashMap<>();
  private final Map<Name, List<Report.Loop>> loops = new HashMap<>();
  private final Map<Name, List<String>> sizes = new HashMap<>();

  Evidence(Round round) {
    for (Descents group : round.verdict().descents().get()) {
      group
          .calls()
          .forEach(
              call ->
                  calls.putIfAbsent(
                      new Site(call.callee(), call.span()), withWrittenMeasure(call, round)));
      group.bounds().forEach(bound -> add(sizes, bound.function(), bound.text()));
      for (Descents.Round loop : group.loops()) {
        add(loops, loop.function(), new Report.Loop(round.line(loop.loop()), loop.smaller()));
      }
    }
    round.verdict().depths().get().forEach(bound -> add(sizes, bound.function(), bound.text()));
  }

  /** A function that has passed lowers its @Decreases whenever it calls itself. */
  private static Descents.Call withWrittenMeasure(Descents.Call call, Round round) {
    if (!call.caller().equals(call.callee())
        || !round.checked().contains(call.caller())
        || !(round.program().callable(call.caller()) instanceof Declaration.Function function)
        || function.measure().isEmpty()) {
      return call;
    }
    String measure =
        function.measure().stream()
            .map(Declaration.Decrease::text)
            .collect(Collectors.joining(", "));
    return new Descents.Call(
        call.caller(),
        call.callee(),
        call.span(),
        List.of(function.measure().size() == 1 ? measure : "(" + measure + ")"),
        call.noLarger());
  }

  List<String> decreases(Term.Call call) {
    return find(call).map(Descents.Call::smaller).orElse(List.of());
  }

  List<String> keeps(Term.Call call) {
    // Whether a value is null is a measure too, but one that nobody reading this would look for.
    return find(call).stream()
        .flatMap(found -> found.noLarger().stream())
        .filter(measure -> !measure.contains("nullness of "))
        .toList();
  }

  List<Report.Loop> loops(Name function) {
    return loops.getOrDefault(function, List.of());
  }

  List<String> sizes(Name function) {
    return sizes.getOrDefault(function, List.of());
  }

  private Optional<Descents.Call> find(Term.Call call) {
    return Optional.ofNullable(calls.get(new Site(call.function(), call.span())));
  }

  private static <T> void add(Map<Name, List<T>> lists, Name function, T item) {
    lists.computeIfAbsent(function, absent -> new ArrayList<>()).add(item);
  }
}
