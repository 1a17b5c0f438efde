package dev.totum.kernel.symbolic;

import dev.totum.kernel.core.Binder;
import dev.totum.kernel.core.Declaration;
import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Program;
import dev.totum.kernel.core.Proofs;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.core.Terms;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Runs a small callee in place of its summary, so that each way through it becomes a path of its
 * own. That is exact for tests, selectors and connectives, and it rewrites a recursive function for
 * as long as constructors of its arguments are known.
 */
final class Unfolding {
  private static final int DEEPEST = 4;
  static final int MOST_PATHS = 12;
  private static final int LARGEST_BODY = 600;

  private final Executor executor;
  private final Map<Name, Boolean> plain = new HashMap<>();

  Unfolding(Executor executor) {
    this.executor = executor;
  }

  /**
   * The paths after a call, each with its result; empty, and no state changed, if that does not
   * pay.
   */
  Optional<List<Trace.Return>> of(Term term, List<State> states, Flow flow) {
    Symbols symbols = executor.symbols;
    if (!(term instanceof Term.Call call
        && symbols.unfolded < (executor.callees.isHelper(call.function()) ? 1 : DEEPEST)
        && symbols.program().callable(call.function()) instanceof Declaration.Function callee
        && executor.callees.mayUnfold(callee.name())
        && executor.effects.at(call).isEmpty()
        && call.arguments().stream().allMatch(Unfolding::isAtom)
        && plain.computeIfAbsent(callee.name(), name -> isPlain(callee))
        // Effects say nothing of values whose type is a variable of the callee.
        && (executor.writesNothing || callee.parameters().stream().noneMatch(Binder::bindsType)))) {
      return Optional.empty();
    }
    List<State> inside = states.stream().map(State::fork).toList();
    List<List<Value>> arguments =
        new Expressions(executor).evaluate(call.arguments(), inside, flow);
    // A helper that takes a flag is run in place once, although it calls back.
    boolean recursive =
        executor.callees.isRecursive(callee.name()) && !executor.callees.isHelper(callee.name());
    if (recursive
        && arguments.getFirst().stream()
            .allMatch(argument -> inside.getFirst().constructorOf(argument) == null)) {
      return Optional.empty();
    }
    List<Trace.Return> paths = new ArrayList<>();
    symbols.unfolded++;
    try {
      for (int i = 0; i < inside.size() && paths.size() <= MOST_PATHS; i++) {
        paths.addAll(run(callee, arguments.get(i), inside.get(i)));
      }
    } finally {
      symbols.unfolded--;
    }
    if (paths.size() > MOST_PATHS) {
      return Optional.empty();
    }
    new Calls(executor, flow).perform(call, arguments, states);
    return Optional.of(paths);
  }

  private List<Trace.Return> run(Declaration.Function callee, List<Value> arguments, State state) {
    Trail<State.Binding> scope = state.scope;
    Flow.Raise raised = state.raised;
    state.scope = Trail.empty();
    state.bind(callee.parameters(), arguments);
    Trace trace = new Trace();
    executor.run(callee.body(), List.of(state), new Flow(trace, null, false, false));
    for (Trace.Return path : trace.returns) {
      path.state().scope = scope;
      path.state().raised = raised;
      // The summaries of the calls inside may say less than that of the whole.
      if (executor.symbols.unfolded == 1
          && executor.callees.isRecursive(callee.name())
          && !executor.callees.isHelper(callee.name())) {
        Name constructor = path.state().constructorOf(path.value());
        new Frame(path.state(), path.state().writes, arguments, List.of(path.value()))
            .assumeOneOf(
                executor.callees.summary(callee.name()).returns().stream()
                    .filter(
                        outcome ->
                            constructor == null
                                || outcome.constructor() == null
                                || constructor.equals(outcome.constructor()))
                    .toList());
      }
    }
    return trace.returns;
  }

  static boolean isAtom(Term term) {
    return switch (Terms.unconverted(term)) {
      case Term.Construct construct -> construct.fields().stream().allMatch(Unfolding::isAtom);
      case Term.Call call -> false;
      case Term.Apply apply -> false;
      case Term.Lambda lambda -> false;
      case Term.Operate operate -> false;
      default -> true;
    };
  }

  private boolean isPlain(Declaration.Function callee) {
    return canRunInPlace(callee, executor.symbols.program())
        && !callee.constant()
        && executor.effects.within(callee.body()).isEmpty()
        && callee.parameters().stream()
            .allMatch(parameter -> executor.symbols.types().asFunction(parameter.type()).isEmpty())
        && !Terms.any(callee.body(), Term.Lambda.class::isInstance);
  }

  /**
   * It must be small and straight. What is claimed of a function may say more than its body shows.
   */
  static boolean canRunInPlace(Declaration.Function callee, Program program) {
    List<Term> terms = Terms.all(callee.body(), Term.class);
    return terms.size() <= LARGEST_BODY
        && callee.claims().isEmpty()
        && !Proofs.isAbridged(callee, program)
        && terms.stream()
            .noneMatch(
                term ->
                    term instanceof Term.Loop
                        || term instanceof Term.Each
                        || term instanceof Term.Try);
  }
}
