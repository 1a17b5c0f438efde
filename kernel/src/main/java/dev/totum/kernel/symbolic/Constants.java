package dev.totum.kernel.symbolic;

import dev.totum.kernel.arithmetic.Formula;
import dev.totum.kernel.arithmetic.Linear;
import dev.totum.kernel.core.Declaration;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.core.Terms;
import dev.totum.kernel.core.Variable;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * What is known of written values: texts, and constants that are built from constructors and
 * literals, such as the token for the end of the input. A constant that is not late is set before
 * any code can read it, so it is what its initialiser says.
 */
final class Constants {
  private static final int DEEPEST = 4;

  private final Symbols symbols;
  private final Map<Value, String> texts = new HashMap<>();
  private final Set<Value> objects = new HashSet<>();

  Constants(Symbols symbols) {
    this.symbols = symbols;
  }

  /** A text is the same wherever it is written. */
  void note(Term.Literal literal, Symbol symbol) {
    if (literal.value() instanceof String text) {
      texts.put(symbol, text);
    }
  }

  Optional<String> text(Value value) {
    return Optional.ofNullable(texts.get(value));
  }

  /** Whether it is the very same object wherever it occurs. Other symbols may stand for equals. */
  boolean isOneObject(Value value) {
    return objects.contains(value);
  }

  /** Learns what the result of a call is, if the callee is such a constant. */
  void learn(Declaration.Callable callee, Value result, State state) {
    if (callee instanceof Declaration.Function constant
        && isSettled(constant)
        && result instanceof Symbol symbol) {
      objects.add(symbol);
      describe(symbol, constant.body(), new HashMap<>(), state, 0);
    }
  }

  private static boolean isSettled(Declaration.Function function) {
    return function.constant()
        && !function.late()
        && !(function.result() instanceof Term.ScalarType);
  }

  private void describe(
      Symbol symbol, Term term, Map<Variable, Term> locals, State state, int depth) {
    symbols.budget().spend();
    switch (Terms.unconverted(term)) {
      case Term.Let let -> {
        locals.put(let.binder().variable(), let.value());
        describe(symbol, let.body(), locals, state, depth);
      }
      case Term.Local(var variable) when locals.containsKey(variable) ->
          describe(symbol, locals.get(variable), locals, state, depth);
      case Term.Literal literal -> {
        note(literal, symbol);
        if (literal.value() instanceof String text) {
          state.assume(
              Formula.equal(state.quantity(symbol, Norm.LENGTH), Linear.of(text.length())));
        } else if (literal.value() instanceof Long number && Operations.isIntegral(symbol)) {
          state.assume(Formula.equal(state.quantity(symbol, Norm.VALUE), Linear.of(number)));
        }
      }
      case Term.Construct built
          when depth < DEEPEST && state.mayBe(symbol, built.constructor()) -> {
        state.open(symbol, built.constructor());
        List<Symbol> fields = symbols.fields(symbol, built.constructor());
        for (int i = 0; i < fields.size(); i++) {
          describe(fields.get(i), built.fields().get(i), locals, state, depth + 1);
        }
      }
      case Term.Call call
          when depth < DEEPEST
              && symbols.program().callable(call.function()) instanceof Declaration.Function other
              && isSettled(other) ->
          describe(symbol, other.body(), new HashMap<>(), state, depth + 1);
      default -> {}
    }
  }
}
