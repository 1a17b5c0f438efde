package dev.totum.processor.report;

import com.sun.source.tree.MethodTree;
import dev.totum.kernel.core.Declaration;
import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Span;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.core.Terms;
import dev.totum.kernel.graph.Components;
import dev.totum.kernel.problem.Problem;
import dev.totum.kernel.problem.ProductivityProblem;
import dev.totum.kernel.problem.TerminationProblem;
import dev.totum.processor.diagnostics.Quotations;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The recursive groups of a round, with each call inside them. */
final class Groups {
  private final Round round;
  private final Evidence evidence;
  private final Set<Span> blamed;
  private final Map<Name, List<Term.Call>> calls = new HashMap<>();
  private final Map<String, Report.Group> byFunction = new LinkedHashMap<>();

  Groups(Round round, Evidence evidence) {
    this.round = round;
    this.evidence = evidence;
    blamed =
        round.verdict().problems().stream()
            .filter(p -> p instanceof TerminationProblem || p instanceof ProductivityProblem)
            .map(Problem::span)
            .collect(Collectors.toSet());
    List<Name> functions = round.program().functions().stream().map(Declaration::name).toList();
    for (List<Name> group :
        Components.of(
            functions, name -> callsIn(name).stream().map(Term.Call::function).toList())) {
      add(group);
    }
  }

  Optional<Report.Group> of(String function) {
    return Optional.ofNullable(byFunction.get(function));
  }

  private void add(List<Name> group) {
    Set<Name> members = Set.copyOf(group);
    List<String> ids = new ArrayList<>();
    Set<Report.Call> inside = new LinkedHashSet<>();
    for (Name caller : group) {
      id(caller)
          .ifPresent(
              id -> {
                ids.add(id);
                callsIn(caller).forEach(call -> inside.addAll(describe(id, call, members)));
              });
    }
    if (!inside.isEmpty()) {
      Report.Group made = new Report.Group(ids.stream().distinct().toList(), List.copyOf(inside));
      ids.forEach(id -> byFunction.put(id, made));
    }
  }

  /** A call of the JDK may stand for several, one for each override that it can reach. */
  private List<Report.Call> describe(String caller, Term.Call call, Set<Name> members) {
    if (!members.contains(call.function())) {
      return List.of();
    }
    Stream<Name> callees =
        id(call.function()).isPresent()
            ? Stream.of(call.function())
            : callsIn(call.function()).stream().map(Term.Call::function).filter(members::contains);
    return callees
        .flatMap(callee -> id(callee).stream())
        .map(
            callee ->
                new Report.Call(
                    caller,
                    callee,
                    text(call),
                    round.line(call.span()),
                    // What falls on only some of the ways to a refused call would mislead.
                    blamed.contains(call.span()) ? List.of() : evidence.decreases(call),
                    evidence.keeps(call),
                    blamed.contains(call.span())))
        .toList();
  }

  /** A method that only hands over to its overrides has no call to quote. */
  private String text(Term.Call call) {
    boolean written =
        round
            .sources()
            .named(call.span().source())
            .filter(source -> !(source.treeAt(call.span()) instanceof MethodTree))
            .isPresent();
    return written ? new Quotations(round.sources()).quote(call.span()) : call.function().display();
  }

  private Optional<String> id(Name function) {
    return round.element(round.program().callable(function)).map(round::id);
  }

  private List<Term.Call> callsIn(Name caller) {
    return calls.computeIfAbsent(
        caller,
        absent -> {
          List<Term.Call> found = new ArrayList<>();
          if (round.program().callable(caller) instanceof Declaration.Function function) {
            found.addAll(Terms.all(function.body(), Term.Call.class));
          }
          found.sort(Comparator.comparingInt(call -> call.span().start()));
          return found;
        });
  }
}
