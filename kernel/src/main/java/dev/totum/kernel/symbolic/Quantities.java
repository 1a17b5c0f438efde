package dev.totum.kernel.symbolic;

import dev.totum.kernel.arithmetic.Formula;
import dev.totum.kernel.arithmetic.Linear;
import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Scalar;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Applies norms to values, as they are after some writes. */
final class Quantities {
  private final State state;
  private final Symbols symbols;
  private final Trail<Write> writes;
  private final Map<Value.Built, Linear> sizes = new HashMap<>();

  Quantities(State state, Trail<Write> writes) {
    this.state = state;
    this.symbols = state.symbols;
    this.writes = writes;
  }

  Linear of(Value value, Norm norm) {
    return switch (value) {
      case Symbol symbol -> ofSymbol(symbol, norm);
      case Value.Built built ->
          switch (norm) {
            case SIZE -> size(built);
            case NULLNESS -> Linear.ZERO;
            // A record may implement an interface that gives it a length.
            case LENGTH, VALUE -> symbols.quantity(symbols.fresh(Types.ANY), norm, 0);
          };
      case Value.Null nothing -> norm == Norm.NULLNESS ? Linear.ONE : Linear.ZERO;
      case Value.Integral(var number) -> norm == Norm.VALUE ? number : Linear.ZERO;
      case Value.Truth(var formula) -> norm == Norm.VALUE ? bit(formula) : Linear.ZERO;
    };
  }

  /** The time of the last write that may have changed a quantity, or 0. */
  private int since(Symbol symbol, Norm norm) {
    for (Trail<Write> rest = writes; rest.length() > 0; rest = rest.before()) {
      if (rest.last().mayChange(symbol, norm)) {
        return rest.last().time;
      }
    }
    return 0;
  }

  private Linear ofSymbol(Symbol symbol, Norm norm) {
    Linear quantity = symbols.quantity(symbol, norm, since(symbol, norm));
    if (norm != Norm.SIZE) {
      return state.simplified(quantity);
    }
    Name constructor = state.constructorOf(symbol);
    if (constructor != null) {
      state.unfold(quantity, () -> sizeOfConstructor(symbols.fields(symbol, constructor)));
    }
    return quantity;
  }

  private Linear size(Value.Built built) {
    Linear size = sizes.get(built);
    if (size == null) {
      size = sizeOfConstructor(built.fields());
      sizes.put(built, size);
    }
    return size;
  }

  private Linear sizeOfConstructor(List<? extends Value> fields) {
    Linear size = fields.isEmpty() ? Linear.ZERO : Linear.ONE;
    for (Value field : fields) {
      size = size.plus(of(field, Norm.SIZE));
      symbols.budget().spend(1L + size.summands().size());
    }
    return size;
  }

  private Linear bit(Formula formula) {
    if (formula.isTrue() || formula.isFalse()) {
      return formula.isTrue() ? Linear.ONE : Linear.ZERO;
    }
    Linear bit = symbols.quantity(symbols.fresh(Scalar.BOOLEAN.type()), Norm.VALUE, 0);
    Formula set = Formula.less(Linear.ZERO, bit);
    state.describe(bit.unknowns().getFirst(), Formula.equivalent(set, formula));
    return bit;
  }
}
