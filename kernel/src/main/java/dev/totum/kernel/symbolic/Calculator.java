package dev.totum.kernel.symbolic;

import dev.totum.kernel.arithmetic.Formula;
import dev.totum.kernel.arithmetic.Linear;
import dev.totum.kernel.core.Operator;
import dev.totum.kernel.core.Scalar;
import dev.totum.kernel.limit.Budget;
import java.math.BigInteger;
import java.util.List;

/** Reasons about Java's integer operations apart from any body. */
public final class Calculator {
  private final State state;

  public Calculator(Types types, Budget budget) {
    state = new State(new Symbols(types, budget, true, List.of()));
  }

  public static Value of(BigInteger number) {
    return new Value.Integral(Linear.of(number));
  }

  public Value unknown(Scalar scalar) {
    return state.symbols.fresh(scalar.type());
  }

  public Value apply(Operator operator, List<Value> operands, Scalar result) {
    return new Operations(state).apply(operator, operands, state.symbols.fresh(result.type()));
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
