package dev.totum.kernel.termination;

import dev.totum.kernel.arithmetic.Linear;
import dev.totum.kernel.core.Declaration;
import dev.totum.kernel.core.Label;
import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Span;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.effect.Effects;
import dev.totum.kernel.limit.Budget;
import dev.totum.kernel.problem.TerminationProblem;
import dev.totum.kernel.symbolic.Executor;
import dev.totum.kernel.symbolic.Head;
import dev.totum.kernel.symbolic.Symbol;
import dev.totum.kernel.symbolic.Symbols;
import dev.totum.kernel.symbolic.Trace;
import dev.totum.kernel.symbolic.Transition;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** One symbolic run over a group, at some precision, and the questions that it can answer. */
final class Analysis {
  final Symbols symbols;
  final List<Transition> calls = new ArrayList<>();
  final Map<Label, Trace.Loop> loops = new LinkedHashMap<>();
  final Map<Label, Name> owners = new HashMap<>();
  final List<TerminationProblem> disturbances = new ArrayList<>();
  private final Map<Head, WrittenMeasure> written = new LinkedHashMap<>();
  private final Descent descent;

  Analysis(
      List<Declaration.Function> group,
      Set<Term.Call> guarded,
      Symbols symbols,
      Effects effects,
      Budget matrices,
      boolean invariants) {
    this.symbols = symbols;
    this.descent = new Descent(symbols, matrices);
    Executor executor = new Executor(symbols, effects);
    Map<Name, Head> heads = new HashMap<>();
    group.forEach(function -> heads.put(function.name(), executor.head(function)));
    for (Declaration.Function function : group) {
      Head head = Objects.requireNonNull(heads.get(function.name()));
      if (!function.measure().isEmpty()) {
        written.put(head, new WrittenMeasure(function, head));
      }
      Trace trace = executor.run(function.body(), head, invariants);
      for (Trace.Call call : trace.calls()) {
        Head target = heads.get(call.call().function());
        if (target != null && !guarded.contains(call.call())) {
          calls.add(
              new Transition(head, target, call.arguments(), call.state(), call.call().span()));
        }
      }
      for (Trace.Loop loop : trace.loops()) {
        loops.merge(
            loop.label(),
            loop,
            (one, other) ->
                new Trace.Loop(
                    one.label(),
                    one.span(),
                    Stream.concat(one.rounds().stream(), other.rounds().stream()).toList()));
        owners.put(loop.label(), function.name());
      }
      for (Trace.Disturbed each : trace.disturbed()) {
        String name =
            each.collection() instanceof Symbol symbol ? symbol.name(symbols.program()) : "";
        disturbances.add(
            new TerminationProblem.ChangedWhileIterated(each.span(), function.name(), name));
      }
    }
  }

  /** What stands in the way of showing that the recursion ends, with one problem for each call. */
  List<Failure> recursion() {
    Map<Span, Failure> failures = new LinkedHashMap<>();
    for (Transition call : calls) {
      WrittenMeasure measure = written.get(call.source());
      if (measure != null && call.source().equals(call.target())) {
        measure
            .check(call)
            .ifPresent(
                problem ->
                    failures.putIfAbsent(call.span(), new Failure(List.of(call), () -> problem)));
      }
    }
    Map<Head, List<Linear>> measures = new LinkedHashMap<>();
    written.forEach((head, measure) -> measures.put(head, measure.components()));
    List<Transition> rest =
        calls.stream().filter(call -> !failures.containsKey(call.span())).toList();
    for (List<Transition> cycle : descent.endlessCycles(rest, measures)) {
      failures.put(
          cycle.getLast().span(),
          new Failure(cycle, () -> new Evidence(symbols).ofRecursion(cycle)));
    }
    return List.copyOf(failures.values());
  }

  /** Empty if the loop ends, or if no path reaches it. */
  List<Failure> loop(Label label) {
    Trace.Loop loop = loops.get(label);
    if (loop == null) {
      return List.of();
    }
    Name function = Objects.requireNonNull(owners.get(label));
    return descent.endlessCycles(loop.rounds(), Map.of()).stream()
        .limit(1)
        .map(
            cycle ->
                new Failure(
                    cycle, () -> new Evidence(symbols).ofLoop(function, loop.span(), cycle)))
        .toList();
  }

  /** A cycle that was not shown to end. Its description is worked out only if it is needed. */
  record Failure(List<Transition> cycle, Supplier<TerminationProblem> problem) {}
}
