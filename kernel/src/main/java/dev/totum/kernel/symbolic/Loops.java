package dev.totum.kernel.symbolic;

import dev.totum.kernel.arithmetic.Formula;
import dev.totum.kernel.arithmetic.Linear;
import dev.totum.kernel.core.Binder;
import dev.totum.kernel.core.Label;
import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Operator;
import dev.totum.kernel.core.Scalar;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.core.Terms;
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
    Entry entry = enter(states, loop.parameters(), initial);
    Head head = head(loop.label(), loop.parameters(), loop.body(), entry.state);
    Outcome outcome =
        settle(
            head,
            entry,
            (start, inner) -> executor.runTo(loop.label(), loop.body(), List.of(start), inner));
    flow.trace().add(flow.trace().loops, new Trace.Loop(loop.label(), loop.span(), outcome.rounds));
  }

  /** The operands are the collection and then the initial values. */
  void run(Term.Each each, List<State> states, List<List<Value>> operands) {
    Entry merged =
        enter(states, concat(List.of(Binder.of("", Types.ANY)), each.parameters()), operands);
    Value collection = merged.values.getFirst();
    List<Value> initial =
        concat(
            merged.values.subList(1, merged.values.size()),
            List.of(new Value.Integral(Linear.ZERO), new Value.Null()));
    Head head = head(each.label(), concat(each.parameters(), PROGRESS), each.body(), merged.state);
    if (head.varies(head.start().quantity(collection, Norm.LENGTH))) {
      flow.trace().add(flow.trace().disturbed, new Trace.Disturbed(each.span(), collection));
    }
    Outcome outcome =
        settle(
            head,
            new Entry(merged.state, initial),
            (start, inner) -> next(each, head, collection, start, inner));
    advance(head, collection, outcome.start, Linear.ZERO, Linear.ZERO);
    flow.mayThrow(List.of(outcome.start));
    executor.run(each.done(), List.of(outcome.start), flow);
  }

  private List<Arrival> next(Term.Each each, Head head, Value collection, State state, Flow inner) {
    inner.mayThrow(List.of(state));
    Symbol element = executor.symbols.fresh(each.element().type());
    state.bind(List.of(each.element()), List.of(element));
    List<Value> progress = advance(head, collection, state, Linear.ONE, state.size(element));
    return executor.runTo(each.label(), each.body(), List.of(state), inner).stream()
        .map(
            arrival ->
                new Arrival(arrival.state(), concat(arrival.arguments(), progress), arrival.span()))
        .toList();
  }

  /** Takes more elements. Unless the collection changes, they add up to no more than it has. */
  private List<Value> advance(Head head, Value collection, State state, Linear count, Linear size) {
    List<Symbol> progress = head.parameters().reversed();
    Linear earlier = state.quantity(progress.get(1), Norm.VALUE);
    Linear seen = state.size(progress.get(0)).plus(size);
    Linear length = state.quantity(collection, Norm.LENGTH);
    state.assume(Formula.atMost(Linear.ZERO, earlier));
    if (!head.varies(length)) {
      state.assume(Formula.atMost(earlier.plus(count), length));
      if (!head.varies(state.size(collection))) {
        state.assume(Formula.atMost(seen, state.size(collection)));
      }
    }
    Symbol total = executor.symbols.fresh(Types.ANY);
    state.equate(state.size(total), seen);
    return List.of(new Value.Integral(earlier.plus(count)), total);
  }

  private static Entry enter(List<State> states, List<Binder> binders, List<List<Value>> values) {
    int depth = states.getFirst().scope.length();
    for (int i = 0; i < states.size(); i++) {
      states.get(i).bind(binders, values.get(i));
    }
    State state = Merger.merge(states);
    List<Value> merged = state.scope.after(depth).stream().map(State.Binding::value).toList();
    state.scope = state.scope.first(depth);
    return new Entry(state, merged);
  }

  private Head head(Label label, List<Binder> parameters, Term body, State entry) {
    Symbols symbols = executor.symbols;
    List<Write> writes =
        new ArrayList<>(
            List.of(Write.toContainers(symbols, List.of(), executor.effects.within(body))));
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
    List<Linear> guesses = new Invariants(head, entry.state, entry.values).guess(rounds);
    while (true) {
      trace.undo(mark);
      State start = head.start();
      guesses.forEach(
          guess -> start.assume(Formula.atMost(head.atStart(guess, start), Linear.ZERO)));
      List<Transition> kept = transitions(head, round.run(start.fork(), flow));
      if (!guesses.removeIf(
          guess ->
              !kept.stream()
                  .allMatch(
                      each -> Invariants.holds(guess, head, each.arguments(), each.state())))) {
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
