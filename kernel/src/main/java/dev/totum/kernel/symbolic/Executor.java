package dev.totum.kernel.symbolic;

import dev.totum.kernel.arithmetic.Effort;
import dev.totum.kernel.arithmetic.Formula;
import dev.totum.kernel.core.Binder;
import dev.totum.kernel.core.Declaration;
import dev.totum.kernel.core.Label;
import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Span;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.core.Terms;
import dev.totum.kernel.effect.Effects;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Follows all paths through a body at once. Every run of the body is described by one of the states
 * that the executor carries.
 */
public final class Executor {
  final Symbols symbols;
  final Effects effects;
  final Callees callees;

  /** Whether small callees are run in place, and the first round of a loop by itself. */
  final boolean unfolds;

  final Constants constants;
  final Readings readings;

  /** What the function parameters of the heads are written to guarantee. */
  final Map<Value, WrittenSizes> guarantees = new HashMap<>();

  /** The lambdas that symbols stand for. */
  final Map<Value, Term.Lambda> lambdas = new HashMap<>();

  /** Whether no container changes while the current body, or a lambda in it, runs. */
  boolean writesNothing;

  final Closures closures;
  final Cursors cursors = new Cursors();

  /** The operations, by identity, whose results stay unknown. */
  Set<Term> skipped = Set.of();

  private final Unfolding unfolding = new Unfolding(this);
  private final HigherOrder higherOrder = new HigherOrder(this);
  private final Expressions expressions = new Expressions(this);
  private final Map<Label, List<Arrival>> labels = new HashMap<>();

  /** A path that has jumped. */
  record Arrival(State state, List<Value> arguments, Span span) {}

  public Executor(Symbols symbols, Effects effects, Callees callees, boolean unfolds) {
    this.callees = callees;
    this.closures = new Closures(callees);
    this.unfolds = unfolds;
    this.constants = new Constants(symbols);
    this.readings = new Readings(symbols, constants);
    this.symbols = symbols;
    this.effects = effects;
  }

  /** Gives up precision for speed, before anything is run. */
  public void economise(Set<Term> operations, Effort effort) {
    skipped = operations;
    symbols.effort = effort;
  }

  public boolean unfolds() {
    return unfolds;
  }

  public Symbols symbols() {
    return symbols;
  }

  /** The head of a function. Between two calls of it anything may be written. */
  public Head head(Declaration.Function function) {
    State start = new State(symbols);
    start.writes = start.writes.with(Write.toAll(symbols));
    Head head = new Head(function.name(), function.parameters(), start);
    callees
        .writtenSizes(function.name())
        .callbacks()
        .forEach((position, sizes) -> guarantees.put(head.parameters().get(position), sizes));
    Conditions.assumeRequired(start, function, head.parameters());
    return head;
  }

  public Trace run(Term body, Head head, boolean invariants) {
    return run(body, head.start(), invariants);
  }

  /** Runs the body of a callee on the arguments of a call, with all that is known there. */
  public Trace runOn(Term body, Transition call) {
    return run(body, call.entering(), true);
  }

  private Trace run(Term body, State start, boolean invariants) {
    closures.survey(body);
    writesNothing = effects.writesNothing(body);
    Trace trace = new Trace();
    run(body, List.of(start), new Flow(trace, null, invariants, false));
    return trace;
  }

  /**
   * The ways in which a call of a function value, on any arguments and at any later time, may
   * return.
   */
  public List<Frame> probe(Value function, Term.Pi type, State given) {
    State state = given.fork();
    state.writes = state.writes.with(Write.toAll(symbols));
    Trail<Write> before = state.writes;
    Term.Lambda lambda = lambdas.get(function);
    List<Symbol> arguments =
        symbols.fresh(lambda == null ? type.parameters() : lambda.parameters());
    if (lambda == null) {
      Frame frame = new Frame(state, before, arguments, List.of(symbols.fresh(type.result())));
      guarantees.getOrDefault(function, WrittenSizes.NONE).assume(frame);
      return List.of(frame);
    }
    state.bind(lambda.parameters(), arguments);
    return run(lambda.body(), state, true).returns.stream()
        .map(path -> new Frame(path.state(), before, arguments, List.of(path.value())))
        .toList();
  }

  /** Runs a term in each of some states, which it takes over. */
  void run(Term term, List<State> given, Flow flow) {
    List<State> states = given.stream().filter(state -> !state.isAbsurd()).toList();
    if (states.isEmpty()) {
      return;
    }
    symbols.budget().spend(states.size());
    if (unfolds && unfold(term, states, flow)) {
      return;
    }
    if (unfolds && term instanceof Term.Let let) {
      states = expressions.splitBy(let.value(), states);
    }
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
            closures.defers(let.binder().variable())
                ? new Calls(this, flow).allocate(let.binder().type(), states)
                : expressions.evaluate(let.value(), states, flow);
        for (int i = 0; i < states.size(); i++) {
          states.get(i).bind(List.of(let.binder()), List.of(values.get(i)));
        }
        if (Terms.unconverted(let.value()) instanceof Term.Lambda lambda) {
          lambdas.put(values.getFirst(), lambda);
          closures.note(let.binder().variable(), values.getFirst());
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
      case Term.Loop loop -> {
        for (List<State> some : entries(states)) {
          new Loops(this, flow).run(loop, some, expressions.evaluate(loop.initial(), some, flow));
        }
      }
      case Term.Each each -> {
        List<Term> operands =
            Stream.concat(Stream.of(each.collection()), each.initial().stream()).toList();
        for (List<State> some : entries(states)) {
          new Loops(this, flow).run(each, some, expressions.evaluate(operands, some, flow));
        }
      }
      case Term.Try attempt -> attempt(attempt, states, flow);
      case Term.Throw thrown -> {
        expressions.evaluate(thrown.exception(), states, flow);
        flow.mayThrow(states);
      }
      case Term.Unmatched unmatched -> flow.mayThrow(states);
    }
  }

  /**
   * The paths that enter a loop together are merged, which would undo what unfolding has told
   * apart.
   */
  private List<List<State>> entries(List<State> states) {
    return unfolds && states.size() == 2 ? states.stream().map(List::of).toList() : List.of(states);
  }

  /** Runs a term that starts with a call by unfolding that call, and tells whether it could. */
  private boolean unfold(Term term, List<State> states, Flow flow) {
    Optional<List<Trace.Return>> paths =
        term instanceof Term.Let let
            ? inPlace(Terms.unconverted(let.value()), states, flow)
            : flow.inLambda() ? Optional.empty() : inPlace(term, states, flow);
    if (paths.isPresent() && term instanceof Term.Let let) {
      paths.get().forEach(path -> path.state().bind(List.of(let.binder()), List.of(path.value())));
      run(let.body(), paths.get().stream().map(Trace.Return::state).toList(), flow);
    } else {
      paths.ifPresent(all -> all.forEach(path -> flow.trace().add(flow.trace().returns, path)));
    }
    return paths.isPresent();
  }

  private Optional<List<Trace.Return>> inPlace(Term term, List<State> states, Flow flow) {
    return unfolding.of(term, states, flow).or(() -> higherOrder.of(term, states, flow));
  }

  /** Runs a term, and gives the paths that jump to a label. */
  List<Arrival> runTo(Label label, Term term, List<State> states, Flow flow) {
    List<Arrival> arrivals = new ArrayList<>();
    List<Arrival> outer = labels.put(label, arrivals);
    run(term, states, flow);
    // A function may be unfolded inside itself.
    labels.compute(label, (key, inner) -> outer);
    return List.copyOf(arrivals);
  }

  private static List<State> where(List<Value> conditions, boolean outcome, List<State> states) {
    List<State> passing = new ArrayList<>();
    for (int i = 0; i < states.size(); i++) {
      State state = states.get(i).fork();
      Formula truth = state.truth(conditions.get(i));
      Formula guard = outcome ? truth : truth.not();
      state.pass(guard);
      if (!state.rulesOut(guard.expressions())) {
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
    // To compare a null with a constant may be the first use of the enum, which can fail.
    if (tested.stream().anyMatch(symbols.types()::isEnumConstant)) {
      flow.mayThrow(others);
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
