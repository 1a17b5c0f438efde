package dev.totum.kernel.symbolic;

import dev.totum.kernel.arithmetic.Formula;
import dev.totum.kernel.arithmetic.Linear;
import dev.totum.kernel.core.Binder;
import dev.totum.kernel.core.Model;
import dev.totum.kernel.core.Operator;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.core.Variable;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Evaluates the terms that never run: models and written measures. Each has a value whatever its
 * operands are, and what is not understood is unknown.
 */
public final class Specification {
  private final State state;
  private final Map<Variable, Value> variables = new HashMap<>();
  private Trail<Write> before;
  private @Nullable Value result;

  public Specification(State state, List<Binder> parameters, List<? extends Value> arguments) {
    this.state = state;
    this.before = state.writes;
    for (int i = 0; i < parameters.size(); i++) {
      variables.put(parameters.get(i).variable(), arguments.get(i));
    }
  }

  public Linear number(Term term) {
    return state.quantity(evaluate(term), Norm.VALUE);
  }

  Formula truth(Term term) {
    return state.truth(evaluate(term));
  }

  /** Assumes what a call ensures, given the writes before it. */
  void assume(Model model, Value returned, Trail<Write> earlier) {
    before = earlier;
    result = returned;
    variables.put(model.result(), returned);
    assume(model.ensures());
  }

  private void assume(Term term) {
    if (term instanceof Term.Operate(var operator, var operands, var type)) {
      if (operator == Operator.AND) {
        operands.forEach(operand -> assume(operand));
        return;
      }
      if (operator == Operator.EQUAL
          && define(evaluate(operands.getFirst()), evaluate(operands.getLast()))) {
        return;
      }
    }
    Formula ensured = state.truth(evaluate(term));
    state.assume(ensured);
    state.suggest(withoutRanges(ensured));
  }

  /** That a length fits an int is a fact, but no bound for a loop to head for. */
  private static Formula withoutRanges(Formula formula) {
    return switch (formula) {
      case Formula.AtMostZero(var expression) ->
          expression.constant().bitLength() < Short.SIZE ? formula : Formula.of(true);
      case Formula.All(var parts) ->
          Formula.all(parts.stream().map(Specification::withoutRanges).toList());
      case Formula.Any(var parts) ->
          Formula.any(parts.stream().map(Specification::withoutRanges).toList());
    };
  }

  /** An equation for something new is used by substitution, so that guards speak of arguments. */
  private boolean define(Value left, Value right) {
    if (!Operations.isIntegral(left) && !Operations.isIntegral(right)) {
      return false;
    }
    Linear difference = state.quantity(left, Norm.VALUE).minus(state.quantity(right, Norm.VALUE));
    for (Linear.Summand summand : difference.summands().reversed()) {
      if (summand.coefficient().abs().equals(BigInteger.ONE)
          && state.symbols.meaning(summand.unknown()) instanceof Meaning.Quantity quantity
          && quantity.norm() != Norm.SIZE
          && (quantity.symbol().equals(result) || quantity.since() > lastWriteBefore())) {
        Linear defined = Linear.of(summand.unknown());
        state.equate(defined, defined.minus(difference.times(summand.coefficient())));
        return true;
      }
    }
    return false;
  }

  private int lastWriteBefore() {
    return before.length() == 0 ? 0 : before.last().time;
  }

  private Value evaluate(Term term) {
    Symbols symbols = state.symbols;
    symbols.budget().spend();
    return switch (term) {
      case Term.Local local ->
          variables.computeIfAbsent(local.variable(), free -> symbols.fresh(Types.ANY));
      case Term.Convert convert -> evaluate(convert.value());
      case Term.Literal literal ->
          Operations.literal(literal, symbols.fresh(literal.type()), state);
      case Term.Field field ->
          state.project(evaluate(field.value()), field.constructor(), field.index());
      case Term.Operate operate -> operate(operate);
      case Term.Let let -> {
        variables.put(let.binder().variable(), evaluate(let.value()));
        yield evaluate(let.body());
      }
      default -> symbols.fresh(Types.ANY);
    };
  }

  private Value operate(Term.Operate operate) {
    List<Value> operands = operate.operands().stream().map(this::evaluate).toList();
    Operator operator = operate.operator();
    if ((operator == Operator.LENGTH || operator == Operator.SIZE)
        && !operands.getFirst().equals(result)) {
      Norm norm = operator == Operator.LENGTH ? Norm.LENGTH : Norm.SIZE;
      return new Value.Integral(new Quantities(state, before).of(operands.getFirst(), norm));
    }
    return new Operations(state).apply(operator, operands, state.symbols.fresh(operate.type()));
  }
}
