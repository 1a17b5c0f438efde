package dev.totum.kernel.symbolic;

import dev.totum.kernel.arithmetic.Formula;
import dev.totum.kernel.core.Declaration;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.core.TypeSubstitution;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Evaluates a term in several states at once, giving one value for each. No state is split. */
final class Expressions {
  private final Symbols symbols;
  private final Observer observer;
  private final Executor executor;

  Expressions(Symbols symbols, Observer observer, Executor executor) {
    this.symbols = symbols;
    this.observer = observer;
    this.executor = executor;
  }

  /** For each state, the values of all the terms. */
  List<List<Value>> evaluate(List<Term> terms, List<State> states) {
    List<List<Value>> byTerm = terms.stream().map(term -> evaluate(term, states)).toList();
    return each(states, i -> byTerm.stream().map(values -> values.get(i)).toList());
  }

  List<Value> evaluate(Term term, List<State> states) {
    symbols.budget().spend(states.size());
    return switch (term) {
      case Term.Local local -> each(states, i -> states.get(i).scope.lookUp(local.variable()));
      case Term.Convert convert -> evaluate(convert.value(), states);
      case Term.Null nothing -> same(Value.NULL, states);
      case Term.Literal literal -> same(symbols.fresh(literal.type()), states);
      case Term.Construct construct -> construct(construct, states);
      case Term.Field field -> field(field, states);
      case Term.Call call -> call(call, states);
      case Term.Apply apply -> apply(apply, states);
      case Term.Lambda lambda -> lambda(lambda, states);
      case Term.Operate operate -> {
        evaluate(operate.operands(), states);
        yield same(symbols.fresh(operate.type()), states);
      }
      case Term.Universe type -> same(Value.NULL, states);
      case Term.Pi type -> same(Value.NULL, states);
      case Term.ScalarType type -> same(Value.NULL, states);
      case Term.NamedType type -> same(Value.NULL, states);
      case Term.Control control ->
          throw new IllegalArgumentException("a control term is not in tail position");
      default -> throw new UnsupportedOperationException("not handled yet");
    };
  }

  private List<Value> construct(Term.Construct construct, List<State> states) {
    Map<List<Value>, Value> shared = new HashMap<>();
    return evaluate(construct.fields(), states).stream()
        .map(
            fields ->
                shared.computeIfAbsent(
                    fields, key -> new Value.Built(construct.constructor(), key)))
        .toList();
  }

  private List<Value> field(Term.Field field, List<State> states) {
    List<Value> owners = evaluate(field.value(), states);
    return each(
        states,
        i -> {
          State state = states.get(i);
          if (!state.mayBe(owners.get(i), field.constructor())) {
            state.assume(Formula.of(false));
            return Value.NULL;
          }
          return state.open(owners.get(i), field.constructor()).get(field.index());
        });
  }

  private List<Value> call(Term.Call call, List<State> states) {
    List<List<Value>> arguments = evaluate(call.arguments(), states);
    for (int i = 0; i < states.size(); i++) {
      observer.call(call, arguments.get(i), states.get(i));
    }
    Declaration.Callable callee = symbols.program().callable(call.function());
    Term type = TypeSubstitution.of(callee.parameters(), call.arguments()).apply(callee.result());
    return same(symbols.fresh(type), states);
  }

  /** No result of a function is larger than the function: that is how its size is defined. */
  private List<Value> apply(Term.Apply apply, List<State> states) {
    List<Value> functions = evaluate(apply.function(), states);
    evaluate(apply.arguments(), states);
    Symbol result =
        symbols.fresh(
            apply.function() instanceof Term.Convert(var function, Term.Pi type)
                ? type.result()
                : Types.ANY);
    for (int i = 0; i < states.size(); i++) {
      State state = states.get(i);
      state.assume(Formula.atMost(state.size(result), state.size(functions.get(i))));
    }
    return same(result, states);
  }

  /** Whoever gets a lambda may call it with anything, so its calls count as calls made here. */
  private List<Value> lambda(Term.Lambda lambda, List<State> states) {
    List<Symbol> arguments = symbols.fresh(lambda.parameters());
    List<State> inside = states.stream().map(State::fork).toList();
    inside.forEach(state -> state.bind(lambda.parameters(), arguments));
    executor.run(lambda.body(), inside);
    return same(symbols.fresh(new Term.Pi(lambda.parameters(), lambda.result())), states);
  }

  private static List<Value> same(Value value, List<State> states) {
    return Collections.nCopies(states.size(), value);
  }

  private static <T> List<T> each(List<State> states, IntFunction<T> result) {
    return IntStream.range(0, states.size()).mapToObj(result).toList();
  }
}
