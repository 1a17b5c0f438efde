package dev.totum.kernel.termination;

import dev.totum.kernel.arithmetic.Linear;
import dev.totum.kernel.core.Binder;
import dev.totum.kernel.core.Name;
import dev.totum.kernel.symbolic.State;
import dev.totum.kernel.symbolic.Symbol;
import dev.totum.kernel.symbolic.Symbols;
import dev.totum.kernel.symbolic.Value;
import java.util.List;

/**
 * A place that a run may come back to: the start of a function. A measure for it is an expression
 * over the quantities of its parameters and their fields.
 */
record Head(int index, Name name, List<Binder> binders, List<Symbol> parameters) {
  /** The value of a measure for other arguments. */
  Linear instantiate(Linear measure, List<Value> arguments, State state, Symbols symbols) {
    return measure.substitute(
        unknown -> state.size(counterpart(symbols.meaning(unknown).symbol(), arguments, state)));
  }

  private Value counterpart(Symbol symbol, List<Value> arguments, State state) {
    Symbol.Part part = symbol.part();
    if (part == null) {
      return arguments.get(parameters.indexOf(symbol));
    }
    Value owner = counterpart(part.owner(), arguments, state);
    return state.project(owner, part.constructor(), part.index());
  }
}
