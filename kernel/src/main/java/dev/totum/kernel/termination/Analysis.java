package dev.totum.kernel.termination;

import dev.totum.kernel.arithmetic.Linear;
import dev.totum.kernel.core.Declaration;
import dev.totum.kernel.core.Label;
import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Span;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.core.Variable;
import dev.totum.kernel.limit.Budget;
import dev.totum.kernel.problem.TerminationProblem;
import dev.totum.kernel.symbolic.Executor;
import dev.totum.kernel.symbolic.Head;
import dev.totum.kernel.symbolic.Symbol;
import dev.totum.kernel.symbolic.Symbols;
import dev.totum.kernel.symbolic.Trace;
import dev.totum.kernel.symbolic.Transition;
import dev.totum.kernel.symbolic.Transition.Site;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** A symbolic run over a group, at some precision. A body is run when a question first needs it. */
final class Analysis {
  final Symbols symbols;
  private final Map<Name, Declaration.Function> functions = new LinkedHashMap<>();
  private final Set<Term.Call> guarded;
  private final Executor executor;
  private final boolean invariants;
  private final Budget matrices;
  private final Map<Name, Head> heads = new HashMap<>();
  private final Map<Name, Trace> traces = new HashMap<>();
  private final Map<Head, WrittenMeasure> written = new LinkedHashMap<>();

  /** A cycle that was not shown to end. Its description is worked out only if it is needed. */
  record Failure(Site site, List<Transition> cycle, Supplier<TerminationProblem> problem) {}

  /** A loop of a function. */
  record Loop(Name function, Label label, Span span) {}

  Analysis(
      List<Declaration.Function> group,
      Set<Term.Call> guarded,
      Set<Variable> naturals,
      Executor executor,
      boolean invariants,
      Budget matrices) {
    this.symbols = executor.symbols();
    this.guarded = guarded;
    this.executor = executor;
    this.invariants = invariants;
    this.matrices = matrices;
    for (Declaration.Function function : group) {
      Head head = executor.head(function);
      head.assumeNatural(naturals);
      functions.put(function.name(), function);
      heads.put(function.name(), head);
      if (!function.measure().isEmpty()) {
        written.put(head, new WrittenMeasure(function, head));
      }
    }
  }

  private Head head(Name function) {
    return Objects.requireNonNull(heads.get(function));
  }

  private Term body(Name function) {
    return Objects.requireNonNull(functions.get(function)).body();
  }

  private Trace trace(Name function) {
    return traces.computeIfAbsent(
        function, name -> executor.run(body(name), head(name), invariants));
  }

  private List<Transition> transitions(Trace trace, Head source) {
    List<Transition> found = new ArrayList<>();
    for (Trace.Call call : trace.calls()) {
      Head target = heads.get(call.call().function());
      if (target != null && !guarded.contains(call.call())) {
        found.add(
            new Transition(source, target, call.arguments(), call.state(), call.call().span()));
      }
    }
    return found;
  }

  /** Every path to a call within the group. */
  List<Transition> calls() {
    return functions.keySet().stream()
        .flatMap(name -> transitions(trace(name), head(name)).stream())
        .toList();
  }

  List<Transition> calls(Set<Site> sites) {
    Set<Name> callers = sites.stream().map(Site::caller).collect(Collectors.toSet());
    return functions.keySet().stream()
        .filter(callers::contains)
        .flatMap(name -> transitions(trace(name), head(name)).stream())
        .filter(call -> sites.contains(call.site()))
        .toList();
  }

  /** The loops that some path reaches, other than those over collections. */
  List<Loop> loops() {
    return functions.keySet().stream()
        .flatMap(
            name ->
                trace(name).loops().stream().map(loop -> new Loop(name, loop.label(), loop.span())))
        .distinct()
        .toList();
  }

  List<Transition> rounds(Loop loop) {
    return trace(loop.function).loops().stream()
        .filter(each -> each.label().equals(loop.label))
        .flatMap(each -> each.rounds().stream())
        .toList();
  }

  List<TerminationProblem> disturbances() {
    List<TerminationProblem> problems = new ArrayList<>();
    for (Name function : functions.keySet()) {
      for (Trace.Disturbed each : trace(function).disturbed()) {
        String name =
            each.collection() instanceof Symbol symbol ? symbol.name(symbols.program()) : "";
        problems.add(new TerminationProblem.ChangedWhileIterated(each.span(), function, name));
      }
    }
    return problems;
  }

  /** Empty if the loop ends. */
  List<Failure> loop(Loop loop) {
    return descent(rounds(loop)).endlessCycles().stream()
        .limit(1)
        .map(
            cycle ->
                new Failure(
                    new Site(loop.function, loop.span),
                    cycle,
                    () -> new Evidence(symbols).ofLoop(loop.function, loop.span, cycle)))
        .toList();
  }

  /** The calls that do not lower a written measure. */
  List<Failure> wrongMeasures() {
    Map<Site, Failure> failures = new LinkedHashMap<>();
    written.forEach(
        (head, measure) -> {
          for (Transition call : transitions(trace(head.name()), head)) {
            if (call.target().equals(head)) {
              measure
                  .check(call)
                  .ifPresent(
                      problem ->
                          failures.putIfAbsent(
                              call.site(), new Failure(call.site(), List.of(call), () -> problem)));
            }
          }
        });
    return List.copyOf(failures.values());
  }

  /**
   * The cycles among some calls that may go on for ever, with one failure for each call to blame.
   */
  List<Failure> recursion(Set<Site> sites) {
    return descent(calls(sites)).endlessCycles().stream()
        .map(
            cycle ->
                new Failure(
                    cycle.getLast().site(), cycle, () -> new Evidence(symbols).ofRecursion(cycle)))
        .toList();
  }

  /** Those among some calls that an endless path through them may make again and again. */
  Set<Site> narrow(Set<Site> sites, boolean chain) {
    List<Transition> calls = calls(sites);
    Measures measures = new Measures(symbols);
    Function<List<Transition>, Set<Site>> judge =
        some -> new Descent(some, writtenMeasures(), measures, matrices).suspects();
    Set<Site> suspects = judge.apply(calls);
    return chain && !suspects.isEmpty()
        ? new Chains(
                suspects,
                call ->
                    transitions(executor.runOn(body(call.target().name()), call), call.target()),
                judge)
            .narrow(calls)
        : suspects;
  }

  private Descent descent(List<Transition> transitions) {
    return new Descent(transitions, writtenMeasures(), new Measures(symbols), matrices);
  }

  Map<Head, List<Linear>> writtenMeasures() {
    Map<Head, List<Linear>> measures = new LinkedHashMap<>();
    written.forEach((head, measure) -> measures.put(head, measure.components()));
    return measures;
  }
}
