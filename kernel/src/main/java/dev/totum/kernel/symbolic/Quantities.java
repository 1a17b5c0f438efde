package dev.totum.kernel.symbolic;

import dev.totum.kernel.arithmetic.Formula;
import dev.totum.kernel.arithmetic.Linear;
import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Scalar;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Applies norms to values, as they are after some writes. */
final class Quantities {
  private final State state;
  private final Symbols symbols;
  private final Trail<Write> writes;
  private final Map<Norm, Map<Value.Built, Linear>> known = new HashMap<>();

  Quantities(State state, Trail<Write> writes) {
    this.state = state;
    this.symbols = state.symbols;
    this.writes = writes;
  }

  Linear of(Value value, Norm norm) {
    return switch (value) {
      case Symbol symbol -> ofSymbol(symbol, norm);
      case Value.Built built -> ofBuilt(built, norm);
      case Value.Null nothing -> norm == Norm.NULLNESS ? Linear.ONE : Linear.ZERO;
      case Value.Integral(var number) -> norm == Norm.VALUE ? number : Linear.ZERO;
      case Value.Truth(var formula) -> norm == Norm.VALUE ? bit(formula) : Linear.ZERO;
    };
  }

  private static boolean followsConstructors(Norm norm) {
    return Norm.isOrdinal(norm) || norm instanceof Norm.Structural;
  }

  private Linear ofSymbol(Symbol symbol, Norm norm) {
    Linear quantity = symbols.quantity(symbol, norm, since(symbol, norm));
    if (!followsConstructors(norm)) {
      return state.simplified(quantity);
    }
    Name constructor = state.constructorOf(symbol);
    if (constructor != null && norm instanceof Norm.Height height) {
      new Heights(state, height)
          .explain(quantity, constructor, ofEach(symbols.fields(symbol, constructor), norm));
    } else if (constructor != null) {
      state.unfold(
          quantity, () -> ofConstructor(constructor, symbols.fields(symbol, constructor), norm));
    } else if (norm instanceof Norm.Spine spine && !state.mayBe(symbol, spine.constructor())) {
      state.unfold(quantity, () -> Linear.ZERO);
    }
    return quantity;
  }

  /** The time of the last write that may have changed a quantity, or 0. */
  int since(Symbol symbol, Norm norm) {
    for (Trail<Write> rest = writes; rest.length() > 0; rest = rest.before()) {
      if (rest.last().mayChange(symbol, norm)) {
        return rest.last().time;
      }
    }
    return 0;
  }

  private Linear ofBuilt(Value.Built built, Norm norm) {
    if (!followsConstructors(norm)) {
      // A record may implement an interface that gives it a length.
      return norm == Norm.NULLNESS
          ? Linear.ZERO
          : symbols.quantity(symbols.fresh(Types.ANY), norm, 0);
    }
    Map<Value.Built, Linear> ofNorm = known.computeIfAbsent(norm, key -> new HashMap<>());
    Linear quantity = ofNorm.get(built);
    if (quantity == null) {
      quantity = ofConstructor(built.constructor(), built.fields(), norm);
      ofNorm.put(built, quantity);
    }
    return quantity;
  }

  private Linear ofConstructor(Name constructor, List<? extends Value> fields, Norm norm) {
    if (norm instanceof Norm.Height height) {
      return new Heights(state, height).of(constructor, ofEach(fields, norm));
    }
    if (norm instanceof Norm.Spine spine) {
      return spine.constructor().equals(constructor)
          ? of(fields.get(spine.index()), norm).plus(1)
          : Linear.ZERO;
    }
    if (norm instanceof Norm.Along along) {
      return IntStream.range(0, fields.size())
          .filter(i -> along.fields().contains(new Probe.Step(constructor, i)))
          .mapToObj(i -> of(fields.get(i), norm))
          .reduce(fields.isEmpty() ? Linear.ZERO : Linear.ONE, Linear::plus);
    }
    boolean counted =
        norm instanceof Norm.Count count
            ? count.constructor().equals(constructor)
            : symbols.types().counts(constructor);
    Linear sum = counted ? Linear.ONE : Linear.ZERO;
    for (Value field : fields) {
      sum = sum.plus(of(field, norm));
      symbols.budget().spend(1L + sum.summands().size());
    }
    return sum;
  }

  private List<Linear> ofEach(List<? extends Value> values, Norm norm) {
    return values.stream().map(value -> of(value, norm)).toList();
  }

  private Linear bit(Formula formula) {
    if (formula.isTrue() || formula.isFalse()) {
      return formula.isTrue() ? Linear.ONE : Linear.ZERO;
    }
    Linear bit = symbols.quantity(symbols.fresh(Scalar.BOOLEAN.type()), Norm.VALUE, 0);
    state.describe(
        bit.unknowns().getFirst(), Formula.equivalent(Formula.less(Linear.ZERO, bit), formula));
    return bit;
  }
}
