package dev.totum.kernel.termination;

import dev.totum.kernel.core.Binder;
import dev.totum.kernel.core.Declaration;
import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Program;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.core.Terms;
import dev.totum.kernel.limit.Limit;
import dev.totum.kernel.limit.Limits;
import dev.totum.kernel.problem.Problem;
import dev.totum.kernel.symbolic.Executor;
import dev.totum.kernel.symbolic.Observer;
import dev.totum.kernel.symbolic.State;
import dev.totum.kernel.symbolic.Symbols;
import dev.totum.kernel.symbolic.Types;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Checks that the functions of a group cannot call each other for ever. */
public final class TerminationChecker {
  private final Program program;
  private final Limits limits;
  private final Types types;

  public TerminationChecker(Program program, Limits limits) {
    this.program = program;
    this.limits = limits;
    this.types = new Types(program);
  }

  /** Takes a well-typed, strongly connected group, and gives one problem for each call to blame. */
  public List<Problem> check(List<Declaration.Function> group) {
    if (group.size() == 1 && !callsItself(group.getFirst())) {
      return List.of();
    }
    Symbols symbols = new Symbols(program, types, limits.budget(Limit.TERMINATION_STEPS));
    Descent descent = new Descent(symbols, limits.budget(Limit.CALL_MATRICES));
    List<Problem> problems = new ArrayList<>();
    for (List<Transition> cycle : descent.endlessCycles(transitions(group, symbols))) {
      problems.add(Evidence.of(cycle));
    }
    return problems;
  }

  private static boolean callsItself(Declaration.Function function) {
    Set<Name> callees = new HashSet<>();
    Terms.forEach(
        function.body(),
        term -> {
          if (term instanceof Term.Call call) {
            callees.add(call.function());
          }
        });
    return callees.contains(function.name());
  }

  private static List<Transition> transitions(List<Declaration.Function> group, Symbols symbols) {
    Map<Name, Head> heads = new HashMap<>();
    for (Declaration.Function function : group) {
      List<Binder> binders = function.parameters();
      heads.put(
          function.name(),
          new Head(heads.size(), function.name(), binders, symbols.fresh(binders)));
    }
    List<Transition> transitions = new ArrayList<>();
    for (Declaration.Function function : group) {
      Head source = Objects.requireNonNull(heads.get(function.name()));
      Observer observer =
          (call, arguments, state) -> {
            Head target = heads.get(call.function());
            if (target != null) {
              transitions.add(new Transition(source, target, arguments, state.fork(), call.span()));
            }
          };
      State start = new State(symbols);
      start.bind(source.binders(), source.parameters());
      new Executor(symbols, observer).run(function.body(), List.of(start));
    }
    return transitions;
  }
}
