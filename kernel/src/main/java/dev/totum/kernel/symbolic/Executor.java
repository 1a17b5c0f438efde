package dev.totum.kernel.symbolic;

import dev.totum.kernel.core.Binder;
import dev.totum.kernel.core.Label;
import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Term;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Follows all paths through a body at once. Every run of the body is described by one of the states
 * that the executor carries.
 */
public final class Executor {
  private final Symbols symbols;
  private final Expressions expressions;
  private final Map<Label, Arrivals> labels = new HashMap<>();

  /** The states that have jumped to a label, in the scope of its target. */
  private record Arrivals(int depth, List<Binder> parameters, List<State> states) {}

  public Executor(Symbols symbols, Observer observer) {
    this.symbols = symbols;
    this.expressions = new Expressions(symbols, observer, this);
  }

  /** Runs a term in each of some states, which it takes over. */
  public void run(Term term, List<State> states) {
    if (states.isEmpty()) {
      return;
    }
    symbols.budget().spend(states.size());
    if (!(term instanceof Term.Control control)) {
      expressions.evaluate(term, states);
      return;
    }
    switch (control) {
      case Term.Let let -> {
        List<Value> values = expressions.evaluate(let.value(), states);
        for (int i = 0; i < states.size(); i++) {
          states.get(i).bind(List.of(let.binder()), List.of(values.get(i)));
        }
        run(let.body(), states);
      }
      case Term.If test -> {
        expressions.evaluate(test.condition(), states);
        run(test.then(), states.stream().map(State::fork).toList());
        run(test.otherwise(), states);
      }
      case Term.Match match -> match(match, states);
      case Term.Join join -> join(join, states);
      case Term.Jump jump -> jump(jump, states);
      case Term.Throw thrown -> expressions.evaluate(thrown.exception(), states);
      case Term.Unmatched unmatched -> {}
      default -> throw new UnsupportedOperationException("not handled yet");
    }
  }

  private void match(Term.Match match, List<State> states) {
    List<Value> scrutinees = expressions.evaluate(match.scrutinee(), states);
    for (Term.Branch branch : match.branches()) {
      List<State> matching = new ArrayList<>();
      for (int i = 0; i < states.size(); i++) {
        if (states.get(i).mayBe(scrutinees.get(i), branch.constructor())) {
          State state = states.get(i).fork();
          state.bind(branch.fields(), state.open(scrutinees.get(i), branch.constructor()));
          matching.add(state);
        }
      }
      run(branch.body(), matching);
    }
    if (match.otherwise() != null) {
      // Even if the branches name every constructor, a null gets here.
      List<Name> tested = match.branches().stream().map(Term.Branch::constructor).toList();
      List<State> others = new ArrayList<>();
      for (int i = 0; i < states.size(); i++) {
        if (states.get(i).exclude(scrutinees.get(i), tested)) {
          others.add(states.get(i));
        }
      }
      run(match.otherwise(), others);
    }
  }

  private void join(Term.Join join, List<State> states) {
    Arrivals arrivals =
        new Arrivals(states.getFirst().scope.depth, join.parameters(), new ArrayList<>());
    labels.put(join.label(), arrivals);
    run(join.body(), states);
    run(join.target(), Merger.bound(symbols, arrivals.states));
  }

  private void jump(Term.Jump jump, List<State> states) {
    Arrivals arrivals = Objects.requireNonNull(labels.get(jump.label()));
    List<List<Value>> arguments = expressions.evaluate(jump.arguments(), states);
    for (int i = 0; i < states.size(); i++) {
      State state = states.get(i);
      state.scope = state.scope.outermost(arrivals.depth);
      state.bind(arrivals.parameters, arguments.get(i));
      arrivals.states.add(state);
    }
  }
}
