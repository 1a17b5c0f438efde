package dev.totum.kernel.symbolic;

import dev.totum.kernel.arithmetic.Formula;
import dev.totum.kernel.core.Binder;
import dev.totum.kernel.core.Declaration;
import dev.totum.kernel.core.Label;
import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Span;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.core.Variable;
import dev.totum.kernel.effect.Effects;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Follows all paths through a body at once. Every run of the body is described by one of the states
 * that the executor carries.
 */
public final class Executor {
  final Symbols symbols;
  final Effects effects;
  final Function<Name, Summary> summaries;

  /** The lambdas that are run where they are handed over, and not where they are built. */
  final Map<Variable, Term.Lambda> deferred = new HashMap<>();

  private final Expressions expressions = new Expressions(this);
  private final Map<Label, List<Arrival>> labels = new HashMap<>();

  /** A path that has jumped. */
  record Arrival(State state, List<Value> arguments, Span span) {}

  public Executor(Symbols symbols, Effects effects, Function<Name, Summary> summaries) {
    this.summaries = summaries;
    this.symbols = symbols;
    this.effects = effects;
  }

  public Symbols symbols() {
    return symbols;
  }

  /** The head of a function. Between two calls of it anything may be written. */
  public Head head(Declaration.Function function) {
    State start = new State(symbols);
    start.writes = start.writes.with(Write.toAll(symbols));
    return new Head(function.name(), function.parameters(), start);
  }

  public Trace run(Term body, Head head, boolean invariants) {
    return run(body, head.start(), invariants);
  }

  /** Runs the body of a callee on the arguments of a call, with all that is known there. */
  public Trace runOn(Term body, Transition call) {
    return run(body, entering(call), true);
  }

  private Trace run(Term body, State start, boolean invariants) {
    deferred.putAll(
        Callbacks.deferred(
            body, (callee, position) -> summaries.apply(callee).callbacks().containsKey(position)));
    Trace trace = new Trace();
    run(body, List.of(start), new Flow(trace, null, invariants, false));
    return trace;
  }

  /** One path that covers several to the same call site. It serves only to be run on. */
  public static Transition merge(List<Transition> calls) {
    State state = Merger.merge(calls.stream().map(Executor::entering).toList());
    Transition first = calls.getFirst();
    List<Value> arguments = state.scope.after(0).stream().map(State.Binding::value).toList();
    return new Transition(first.source(), first.target(), arguments, state, first.span());
  }

  private static State entering(Transition call) {
    State state = call.state().fork();
    state.scope = Trail.empty();
    state.bind(call.target().binders(), call.arguments());
    return state;
  }

  /** Runs a term in each of some states, which it takes over. */
  void run(Term term, List<State> given, Flow flow) {
    List<State> states = given.stream().filter(state -> !state.isAbsurd()).toList();
    if (states.isEmpty()) {
      return;
    }
    symbols.budget().spend(states.size());
    if (!(term instanceof Term.Control control)) {
      List<Value> values = expressions.evaluate(term, states, flow);
      for (int i = 0; !flow.inLambda() && i < states.size(); i++) {
        flow.trace()
            .add(
                flow.trace().returns,
                new Trace.Return(symbols.place(term), values.get(i), states.get(i)));
      }
      return;
    }
    switch (control) {
      case Term.Let let -> {
        List<Value> values =
            deferred.containsKey(let.binder().variable())
                ? new Calls(this, flow).allocate(let.binder().type(), states)
                : expressions.evaluate(let.value(), states, flow);
        for (int i = 0; i < states.size(); i++) {
          states.get(i).bind(List.of(let.binder()), List.of(values.get(i)));
        }
        run(let.body(), states, flow);
      }
      case Term.If test -> {
        List<Value> conditions = expressions.evaluate(test.condition(), states, flow);
        run(test.then(), where(conditions, true, states), flow);
        run(test.otherwise(), where(conditions, false, states), flow);
      }
      case Term.Match match -> match(match, states, flow);
      case Term.Join join -> join(join, states, flow);
      case Term.Jump jump -> {
        List<Arrival> arrivals = Objects.requireNonNull(labels.get(jump.label()));
        List<List<Value>> arguments = expressions.evaluate(jump.arguments(), states, flow);
        for (int i = 0; i < states.size(); i++) {
          flow.trace().add(arrivals, new Arrival(states.get(i), arguments.get(i), jump.span()));
        }
      }
      case Term.Loop loop ->
          new Loops(this, flow)
              .run(loop, states, expressions.evaluate(loop.initial(), states, flow));
      case Term.Each each -> {
        List<Term> operands =
            Stream.concat(Stream.of(each.collection()), each.initial().stream()).toList();
        new Loops(this, flow).run(each, states, expressions.evaluate(operands, states, flow));
      }
      case Term.Try attempt -> attempt(attempt, states, flow);
      case Term.Throw thrown -> {
        expressions.evaluate(thrown.exception(), states, flow);
        flow.mayThrow(states);
      }
      case Term.Unmatched unmatched -> flow.mayThrow(states);
    }
  }

  /** Runs a term, and gives the paths that jump to a label. */
  List<Arrival> runTo(Label label, Term term, List<State> states, Flow flow) {
    List<Arrival> arrivals = new ArrayList<>();
    labels.put(label, arrivals);
    run(term, states, flow);
    return List.copyOf(arrivals);
  }

  private static List<State> where(List<Value> conditions, boolean outcome, List<State> states) {
    List<State> passing = new ArrayList<>();
    for (int i = 0; i < states.size(); i++) {
      State state = states.get(i).fork();
      Formula truth = state.truth(conditions.get(i));
      Formula guard = outcome ? truth : truth.not();
      state.pass(guard);
      if (!state.region(guard.expressions()).isEmpty()) {
        passing.add(state);
      }
    }
    return passing;
  }

  private void match(Term.Match match, List<State> states, Flow flow) {
    List<Value> scrutinees = expressions.evaluate(match.scrutinee(), states, flow);
    for (Term.Branch branch : match.branches()) {
      List<State> matching = new ArrayList<>();
      for (int i = 0; i < states.size(); i++) {
        if (states.get(i).mayBe(scrutinees.get(i), branch.constructor())) {
          State state = states.get(i).fork();
          state.bind(branch.fields(), state.open(scrutinees.get(i), branch.constructor()));
          matching.add(state);
        }
      }
      run(branch.body(), matching, flow);
    }
    // Even if the branches name every constructor, a null gets past them.
    List<Name> tested = match.branches().stream().map(Term.Branch::constructor).toList();
    List<State> others = new ArrayList<>();
    for (int i = 0; i < states.size(); i++) {
      if (states.get(i).exclude(scrutinees.get(i), tested)) {
        others.add(states.get(i));
      }
    }
    run(
        Objects.requireNonNullElse(match.otherwise(), new Term.Unmatched(match.span())),
        others,
        flow);
  }

  private void join(Term.Join join, List<State> states, Flow flow) {
    int depth = states.getFirst().scope.length();
    List<State> arrived = new ArrayList<>();
    for (Arrival arrival : runTo(join.label(), join.body(), states, flow)) {
      arrival.state.scope = arrival.state.scope.first(depth);
      arrival.state.bind(join.parameters(), arrival.arguments);
      arrived.add(arrival.state);
    }
    run(join.target(), Merger.bound(arrived), flow);
  }

  private void attempt(Term.Try attempt, List<State> states, Flow flow) {
    int depth = states.getFirst().scope.length();
    Flow.Handler handler = new Flow.Handler();
    run(attempt.body(), states, flow.handledBy(handler));
    handler.states.forEach(state -> state.scope = state.scope.first(depth));
    List<State> raising = Merger.bound(handler.states);
    flow.mayThrow(raising);
    for (Term.Catch clause : attempt.catches()) {
      List<Binder> exception = List.of(clause.exception());
      List<Symbol> caught = symbols.fresh(exception);
      List<State> handling = raising.stream().map(State::fork).toList();
      handling.forEach(state -> state.bind(exception, caught));
      run(clause.body(), handling, flow);
    }
  }
}
