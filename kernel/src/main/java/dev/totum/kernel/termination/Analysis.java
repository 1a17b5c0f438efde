package dev.totum.kernel.termination;

import dev.totum.kernel.arithmetic.Linear;
import dev.totum.kernel.core.Declaration;
import dev.totum.kernel.core.Label;
import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Span;
import dev.totum.kernel.core.Term;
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
import org.jspecify.annotations.Nullable;

/** One symbolic run over a group, at some precision, and the questions that it can answer. */
final class Analysis {
  private static final int MOST_CHAINED = 150;
  private static final int LONGEST_CHAIN = 3;

  final Symbols symbols;
  final Map<Label, Trace.Loop> loops = new LinkedHashMap<>();
  final List<TerminationProblem> disturbances = new ArrayList<>();
  private final Set<Term.Call> guarded;
  private final Executor executor;
  private final Budget matrices;
  private final Map<Name, Head> heads = new HashMap<>();
  private final List<Transition> calls = new ArrayList<>();
  private final Map<Label, Name> owners = new HashMap<>();
  private final Map<Head, WrittenMeasure> written = new LinkedHashMap<>();
  private @Nullable Descent descent;

  /** A cycle that was not shown to end. Its description is worked out only if it is needed. */
  record Failure(Span span, List<Transition> cycle, Supplier<TerminationProblem> problem) {}

  Analysis(
      List<Declaration.Function> group,
      Set<Term.Call> guarded,
      Executor executor,
      boolean invariants,
      Budget matrices) {
    this.guarded = guarded;
    this.symbols = executor.symbols();
    this.executor = executor;
    this.matrices = matrices;
    group.forEach(function -> heads.put(function.name(), executor.head(function)));
    for (Declaration.Function function : group) {
      Head head = Objects.requireNonNull(heads.get(function.name()));
      if (!function.measure().isEmpty()) {
        written.put(head, new WrittenMeasure(function, head));
      }
      Trace trace = executor.run(function.body(), head, invariants);
      calls.addAll(transitions(trace, head, null));
      for (Trace.Loop loop : trace.loops()) {
        loops.merge(loop.label(), loop, Trace.Loop::and);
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

  private List<Transition> transitions(Trace trace, Head source, @Nullable Transition previous) {
    List<Transition> found = new ArrayList<>();
    for (Trace.Call call : trace.calls()) {
      Head target = heads.get(call.call().function());
      if (target != null && !guarded.contains(call.call())) {
        found.add(
            new Transition(
                source, target, call.arguments(), call.state(), call.call().span(), previous));
      }
    }
    return found;
  }

  /** Empty if the loop ends, or if no path reaches it. */
  List<Failure> loop(Label label) {
    Trace.Loop loop = loops.get(label);
    if (loop == null) {
      return List.of();
    }
    Name function = Objects.requireNonNull(owners.get(label));
    return new Descent(loop.rounds(), Map.of(), symbols, matrices)
        .endlessCycles().stream()
            .limit(1)
            .map(
                cycle ->
                    new Failure(
                        loop.span(),
                        cycle,
                        () -> new Evidence(symbols).ofLoop(function, loop.span(), cycle)))
            .toList();
  }

  /** What stands in the way of showing that the recursion ends, with one failure for each call. */
  List<Failure> recursion() {
    Map<Span, Failure> failures = new LinkedHashMap<>();
    for (Transition call : calls) {
      WrittenMeasure measure = written.get(call.source());
      if (measure != null && call.source().equals(call.target())) {
        measure
            .check(call)
            .ifPresent(
                problem ->
                    failures.putIfAbsent(
                        call.span(), new Failure(call.span(), List.of(call), () -> problem)));
      }
    }
    Map<Head, List<Linear>> measures = new LinkedHashMap<>();
    written.forEach((head, measure) -> measures.put(head, measure.components()));
    descent =
        new Descent(
            calls.stream().filter(call -> !failures.containsKey(call.span())).toList(),
            measures,
            symbols,
            matrices);
    for (List<Transition> cycle : descent.endlessCycles()) {
      Span span = cycle.getLast().span();
      failures.put(span, new Failure(span, cycle, () -> new Evidence(symbols).ofRecursion(cycle)));
    }
    return List.copyOf(failures.values());
  }

  /**
   * Narrows down the calls that {@link #recursion} left under suspicion, as dependency pairs do: it
   * runs each callee on what its caller knows, and makes the call sites the nodes of the graph. An
   * endless path makes only suspect calls in the end, and each follows another.
   */
  Set<Span> suspectsAfterChaining() {
    Set<Span> suspects = Objects.requireNonNull(descent).suspects();
    List<Transition> chains = calls;
    try {
      for (int length = 1; length < LONGEST_CHAIN && !suspects.isEmpty(); length++) {
        chains = extend(chains, suspects);
        suspects = new Descent(chains, Map.of(), symbols, matrices).suspects();
      }
    } catch (Budget.Exhausted tooCostly) {
      return suspects;
    }
    return suspects;
  }

  private List<Transition> extend(List<Transition> chains, Set<Span> suspects) {
    Map<Transition.Node, List<Transition>> sites = new LinkedHashMap<>();
    for (Transition chain : chains) {
      if (suspects.contains(chain.span())) {
        sites
            .computeIfAbsent(
                new Transition.Node(chain.target(), chain.span()), site -> new ArrayList<>())
            .add(chain);
      }
    }
    List<Transition> longer = new ArrayList<>();
    for (List<Transition> paths : sites.values()) {
      for (Transition call :
          paths.size() * sites.size() <= MOST_CHAINED ? paths : List.of(Executor.merge(paths))) {
        Term body =
            ((Declaration.Function) symbols.program().callable(call.target().name())).body();
        longer.addAll(transitions(executor.runOn(body, call), call.target(), call));
      }
    }
    longer.removeIf(chain -> !suspects.contains(chain.span()));
    return longer;
  }

  boolean reaches(Span call) {
    return Objects.requireNonNull(descent).reaches(call);
  }
}
