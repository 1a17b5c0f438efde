package dev.totum.kernel.symbolic;

import dev.totum.kernel.core.Binder;
import dev.totum.kernel.core.Declaration;
import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.core.Terms;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Runs a known lambda in place, and so a small function that is handed one, such as the {@code
 * flatMap} of a result type. The lambda then gets the very value, and its result is the call's.
 *
 * <p>The caller's variables stay in scope for the lambda to find. None of them is hidden, since a
 * function that has lambdas is never run inside itself. Nothing may be written, since effects know
 * values by their variables.
 */
final class HigherOrder {
  private final Executor executor;
  private final Set<Name> makingLambdas = new HashSet<>();

  HigherOrder(Executor executor) {
    this.executor = executor;
  }

  /**
   * The paths after a call, each with its result; empty, and nothing recorded, if that does not
   * pay.
   */
  Optional<List<Trace.Return>> of(Term term, List<State> states, Flow flow) {
    if (!executor.writesNothing || !executor.symbols.structural().isEmpty()) {
      return Optional.empty();
    }
    if (term instanceof Term.Apply apply) {
      return lambdaOf(apply.function(), states)
          .flatMap(
              lambda -> run(lambda.parameters(), lambda.body(), apply.arguments(), states, flow));
    }
    if (!(term instanceof Term.Call call
        && call.arguments().stream().anyMatch(each -> lambdaOf(each, states).isPresent())
        && executor.symbols.program().callable(call.function())
            instanceof Declaration.Function callee
        && !makingLambdas.contains(callee.name())
        && isSimple(callee))) {
      return Optional.empty();
    }
    if (Terms.any(callee.body(), Term.Lambda.class::isInstance)) {
      makingLambdas.add(callee.name());
      executor.closures.survey(callee.body());
    }
    try {
      return run(callee.parameters(), callee.body(), call.arguments(), states, flow);
    } finally {
      makingLambdas.remove(callee.name());
    }
  }

  private Optional<Term.Lambda> lambdaOf(Term function, List<State> states) {
    State state = states.getFirst();
    return Terms.unconverted(function) instanceof Term.Local(var variable)
        ? state.find(variable).flatMap(value -> executor.closures.lambdaOf(value, state))
        : Optional.empty();
  }

  private Optional<List<Trace.Return>> run(
      List<Binder> parameters, Term body, List<Term> arguments, List<State> states, Flow flow) {
    if (!arguments.stream().allMatch(Unfolding::isAtom)) {
      return Optional.empty();
    }
    Trace trace = new Trace();
    Flow inside = new Flow(trace, null, flow.invariants(), false);
    List<Trace.Return> paths = new ArrayList<>();
    for (State outside : states) {
      State state = outside.fork();
      state.bind(
          parameters,
          new Expressions(executor).evaluate(arguments, List.of(state), inside).getFirst());
      executor.run(body, List.of(state), inside);
      for (Trace.Return path : trace.returns.subList(paths.size(), trace.returns.size())) {
        path.state().scope = outside.scope;
        path.state().raised = outside.raised;
        paths.add(path);
      }
      if (paths.size() > Unfolding.MOST_PATHS) {
        return Optional.empty();
      }
    }
    flow.mayThrow(states);
    flow.trace().adopt(trace);
    return Optional.of(paths);
  }

  /** The call itself goes unrecorded, so the callee must be no part of a cycle and ask nothing. */
  private boolean isSimple(Declaration.Function callee) {
    return !executor.callees.isRecursive(callee.name())
        && executor.callees.mayUnfold(callee.name())
        && Unfolding.canRunInPlace(callee, executor.symbols.program())
        && executor.effects.writesNothing(callee.body());
  }
}
