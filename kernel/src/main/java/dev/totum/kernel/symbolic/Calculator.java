package dev.totum.kernel.symbolic;

import dev.totum.kernel.arithmetic.Formula;
import dev.totum.kernel.arithmetic.Linear;
import dev.totum.kernel.arithmetic.Range;
import dev.totum.kernel.core.Operator;
import dev.totum.kernel.core.Scalar;
import dev.totum.kernel.limit.Budget;
import java.math.BigInteger;
import java.util.List;

/** Reasons about Java's integer operations apart from any body. */
public final class Calculator {
  private final State state;

  private final boolean modular;

  /**
   * Starts with no facts.
   *
   * @param modular whether an overflow or a remainder is off by an unknown multiple, which suits
   *     equations. Otherwise each is described case by case, which suits bounds.
   */
  public Calculator(Types types, Budget budget, boolean modular) {
    this.modular = modular;
    state = new State(new Symbols(types, budget, true, List.of()));
  }

  public static Value of(BigInteger number) {
    return new Value.Integral(Linear.of(number));
  }

  public Value unknown(Scalar scalar) {
    return state.symbols.fresh(scalar.type());
  }

  public Value apply(Operator operator, List<Value> operands, Scalar result) {
    if (!modular || !result.isIntegral()) {
      return plainly(operator, operands, result);
    }
    Linear left = number(operands.getFirst());
    Linear right = number(operands.getLast());
    return switch (operator) {
      case ADD, SUBTRACT, NEGATE, MULTIPLY ->
          wrap(number(plainly(operator, operands, Scalar.EXACT)), result);
      case NUMERIC_CAST -> wrap(left, result);
      case REMAINDER ->
          right.isConstant() && right.constant().signum() > 0
              ? reduce(
                  left,
                  right.constant(),
                  new Range(
                      BigInteger.ONE.subtract(right.constant()),
                      right.constant().subtract(BigInteger.ONE)),
                  true)
              : plainly(operator, operands, result);
      default -> plainly(operator, operands, result);
    };
  }

  private Value plainly(Operator operator, List<Value> operands, Scalar result) {
    return new Operations(state).apply(operator, operands, state.symbols.fresh(result.type()));
  }

  private Value wrap(Linear exact, Scalar type) {
    Range range = Types.range(type.type());
    return range.contains(state.bounds(exact))
        ? new Value.Integral(exact)
        : reduce(exact, range.count(), range, false);
  }

  /** A number in the range that differs from the given one by a multiple of the modulus. */
  private Value reduce(Linear whole, BigInteger modulus, Range range, boolean keepsSign) {
    Linear rest = whole.minus(number(unknown(Scalar.EXACT)).times(modulus));
    state.assume(range.contains(rest));
    if (keepsSign && state.implies(Formula.atMost(Linear.ZERO, whole))) {
      state.assume(Formula.atMost(Linear.ZERO, rest));
    }
    return new Value.Integral(rest);
  }

  private Linear number(Value value) {
    return state.quantity(value, Norm.VALUE);
  }

  /** Assumes an equation, by substitution where it can, and says whether that is absurd. */
  public boolean refutesEquation(Value left, Value right) {
    Linear difference = state.expand(number(left).minus(number(right)));
    for (Linear.Summand summand : modular ? difference.summands() : List.<Linear.Summand>of()) {
      if (summand.coefficient().abs().equals(BigInteger.ONE)) {
        Linear defined = Linear.of(summand.unknown());
        state.equate(defined, defined.minus(difference.times(summand.coefficient())));
        return state.region(List.of(difference)).isEmpty();
      }
    }
    return refutes(new Value.Truth(Formula.equal(number(left), number(right))), true);
  }

  public void assume(Value test) {
    state.assume(state.truth(test));
  }

  /** Assumes how a test comes out, and says whether that contradicts what is known. */
  public boolean refutes(Value test, boolean outcome) {
    Formula formula = outcome ? state.truth(test) : state.truth(test).not();
    state.assume(formula);
    return state.region(formula.expressions()).isEmpty();
  }
}
