package dev.totum.kernel.symbolic;

import dev.totum.kernel.arithmetic.Linear;
import dev.totum.kernel.core.Binder;
import dev.totum.kernel.core.Label;
import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Operator;
import dev.totum.kernel.core.Scalar;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.core.Terms;
import dev.totum.kernel.effect.Writes;
import dev.totum.kernel.symbolic.Executor.Arrival;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Runs the body of a loop once, from a state that covers every round: the parameters are new
 * symbols, and so is each quantity that the body may write. Invariants tie them to what was before.
 */
record Loops(Executor executor, Flow flow) {
  /** A loop over a collection also carries the number and the total size of the elements so far. */
  private static final List<Binder> PROGRESS =
      List.of(Binder.of("", Scalar.EXACT.type()), Binder.of("", Types.ANY));

  /** Runs one round from a state, and gives the ways back to the head. */
  private interface Round {
    List<Arrival> run(State start, Flow flow);
  }

  private record Entry(State state, List<Value> values) {}

  private record Outcome(State start, List<Transition> rounds) {}

  void run(Term.Loop loop, List<State> states, List<List<Value>> initial) {
    Round round =
        (start, inner) -> executor.runTo(loop.label(), loop.body(), List.of(start), inner);
    int depth = states.getFirst().scope.length();
    Entry entry;
    if (peels()) {
      bind(states, loop.parameters(), initial);
      List<Arrival> again = executor.runTo(loop.label(), loop.body(), states, flow);
      if (again.isEmpty()) {
        return;
      }
      entry = reenter(again, loop.parameters(), depth);
    } else {
      entry = enter(states, loop.parameters(), initial);
    }
    Outcome outcome =
        settle(head(loop.label(), loop.parameters(), loop.body(), entry.state), entry, round);
    flow.trace().add(flow.trace().loops, new Trace.Loop(loop.label(), loop.span(), outcome.rounds));
  }

  /** The operands are the collection and then the initial values. */
  void run(Term.Each each, List<State> states, List<List<Value>> operands) {
    // Where paths with different collections meet, the effects must still know who holds the
    // result.
    Binder walked =
        Terms.unconverted(each.collection()) instanceof Term.Local(var holder)
            ? new Binder(holder, Types.ANY)
            : Binder.of("", Types.ANY);
    Entry merged = enter(states, concat(List.of(walked), each.parameters()), operands);
    List<Binder> binders = concat(each.parameters(), PROGRESS);
    List<Value> initial =
        concat(
            merged.values.subList(1, merged.values.size()),
            List.of(new Value.Integral(Linear.ZERO), new Value.Null()));
    Head head = head(each.label(), binders, each.body(), merged.state);
    Value collection = merged.values.getFirst();
    Iteration iteration =
        new Iteration(collection, head, () -> seesOnlyLeaves(each, binders, merged));
    if (iteration.isDisturbed() && !each.steady() && mayGrow(each, binders, merged)) {
      flow.trace().add(flow.trace().disturbed, new Trace.Disturbed(each.span(), collection));
    }

    Entry entry = new Entry(merged.state, initial);
    List<State> finished = new ArrayList<>();
    if (peels()) {
      State first = merged.state.fork();
      first.bind(binders, initial);
      State empty = iteration.finish(first.fork(), initial);
      if (!empty.rulesOut(List.of(empty.quantity(merged.values.getFirst(), Norm.LENGTH)))) {
        finished.add(empty);
      }
      List<Arrival> again = next(each, iteration, initial, first, flow);
      if (again.isEmpty()) {
        finish(each, finished);
        return;
      }
      entry = reenter(again, binders, merged.state.scope.length());
      head = head(each.label(), binders, each.body(), entry.state);
    }
    List<Value> parameters = List.copyOf(head.parameters());
    Outcome outcome =
        settle(head, entry, (start, inner) -> next(each, iteration, parameters, start, inner));
    finished.add(iteration.finish(outcome.start, parameters));
    finish(each, finished);
  }

  private void finish(Term.Each each, List<State> states) {
    flow.mayThrow(states);
    executor.run(each.done(), states, flow);
  }

  /**
   * The first round may be run by itself, since it knows what led to the loop and later ones know
   * that it has happened.
   */
  private boolean peels() {
    return executor.unfolds && flow.invariants();
  }

  private List<Arrival> next(
      Term.Each each, Iteration iteration, List<Value> parameters, State state, Flow inner) {
    inner.mayThrow(List.of(state));
    Symbol element = executor.symbols.fresh(each.element().type());
    state.bind(List.of(each.element()), List.of(element));
    List<Value> progress = iteration.take(element, state, parameters);
    return executor.runTo(each.label(), each.body(), List.of(state), inner).stream()
        .map(
            arrival ->
                new Arrival(arrival.state(), concat(arrival.arguments(), progress), arrival.span()))
        .toList();
  }

  private static Entry reenter(List<Arrival> arrivals, List<Binder> binders, int depth) {
    arrivals.forEach(arrival -> arrival.state().scope = arrival.state().scope.first(depth));
    Entry entry =
        enter(
            arrivals.stream().map(Arrival::state).toList(),
            binders,
            arrivals.stream().map(Arrival::arguments).toList());
    entry.state.rounds++;
    return entry;
  }

  private static void bind(List<State> states, List<Binder> binders, List<List<Value>> values) {
    for (int i = 0; i < states.size(); i++) {
      states.get(i).bind(binders, values.get(i));
    }
  }

  private static Entry enter(List<State> states, List<Binder> binders, List<List<Value>> values) {
    int depth = states.getFirst().scope.length();
    bind(states, binders, values);
    State state = Merger.merge(states);
    List<Value> merged = state.scope.after(depth).stream().map(State.Binding::value).toList();
    state.scope = state.scope.first(depth);
    return new Entry(state, merged);
  }

  /**
   * Whether the loop writes only lists of leaves, and walks a collection of something wider. That
   * can be a view of such a list, but then it has no size, and a list's iterator stops at a change.
   */
  private boolean seesOnlyLeaves(Term.Each each, List<Binder> binders, Entry entry) {
    Types types = executor.symbols.types();
    Writes others = executor.effects.within(each.body()).withoutAliasesOf(types::isListOfLeaves);
    return !types.isWeightless(each.element().type())
        && types.isData(each.element().type())
        && !changesLength(others, each, binders, entry);
  }

  /** A walk that only loses elements still comes to an end. */
  private boolean mayGrow(Term.Each each, List<Binder> binders, Entry entry) {
    return changesLength(
        executor.effects.within(each.body()).withoutSharedRemovals(), each, binders, entry);
  }

  private boolean changesLength(Writes writes, Term.Each each, List<Binder> binders, Entry entry) {
    Head head = head(each.label(), binders, each.body(), writes, entry.state);
    return head.varies(head.start().quantity(entry.values.getFirst(), Norm.LENGTH));
  }

  private Head head(Label label, List<Binder> parameters, Term body, State entry) {
    return head(label, parameters, body, executor.effects.within(body), entry);
  }

  private Head head(Label label, List<Binder> parameters, Term body, Writes written, State entry) {
    Symbols symbols = executor.symbols;
    List<Write> writes = new ArrayList<>(List.of(Write.toContainers(symbols, List.of(), written)));
    Terms.forEach(
        body,
        term -> {
          if (term instanceof Term.Operate operate
              && operate.operator() == Operator.WRITE_CELL
              && operate.operands().getFirst() instanceof Term.Local(var cell)) {
            entry.find(cell).ifPresent(value -> writes.add(Write.toCell(symbols, (Symbol) value)));
          }
        });
    State start = entry.fork();
    start.writes = start.writes.with(Write.anyOf(symbols, writes));
    return new Head(Name.of(label.name()), parameters, start);
  }

  /** Drops guesses until a round keeps all that are left. Only that last round is recorded. */
  private Outcome settle(Head head, Entry entry, Round round) {
    Trace trace = flow.trace();
    int mark = trace.mark();
    List<Transition> rounds = transitions(head, round.run(head.start(), flow.withoutInvariants()));
    if (!flow.invariants()) {
      return new Outcome(head.start(), rounds);
    }
    Invariants invariants =
        new Invariants(head, entry.state, entry.values, rounds, executor.unfolds);
    while (true) {
      trace.undo(mark);
      State start = invariants.start();
      List<Transition> kept = transitions(head, round.run(start.fork(), flow));
      if (!invariants.weaken(kept)) {
        return new Outcome(start, kept);
      }
    }
  }

  private static List<Transition> transitions(Head head, List<Arrival> arrivals) {
    return arrivals.stream()
        .map(each -> new Transition(head, head, each.arguments(), each.state(), each.span()))
        .toList();
  }

  private static <T> List<T> concat(List<? extends T> first, List<? extends T> second) {
    return Stream.<T>concat(first.stream(), second.stream()).toList();
  }
}
