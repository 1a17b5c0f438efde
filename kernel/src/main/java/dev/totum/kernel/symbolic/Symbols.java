package dev.totum.kernel.symbolic;

import dev.totum.kernel.arithmetic.Linear;
import dev.totum.kernel.arithmetic.Unknown;
import dev.totum.kernel.core.Binder;
import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Program;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.limit.Budget;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** Makes the symbols and unknowns of one analysis, and knows what each unknown stands for. */
public final class Symbols {
  /** The number that a norm gives for a symbol. */
  public record Quantity(Symbol symbol, Norm norm) {}

  private final Program program;
  private final Types types;
  private final Budget budget;
  private final List<Quantity> meanings = new ArrayList<>();
  private int count;

  public Symbols(Program program, Types types, Budget budget) {
    this.program = program;
    this.types = types;
    this.budget = budget;
  }

  public Program program() {
    return program;
  }

  public Budget budget() {
    return budget;
  }

  public Symbol fresh(Term type) {
    return new Symbol(count++, type, null);
  }

  public List<Symbol> fresh(List<Binder> binders) {
    return binders.stream().map(binder -> fresh(binder.type())).toList();
  }

  List<Symbol> fields(Symbol owner, Name constructor) {
    return owner.fields.computeIfAbsent(
        constructor,
        name -> {
          List<Symbol> fields = new ArrayList<>();
          for (Binder field : program.constructor(name).fields()) {
            Symbol.Part part = new Symbol.Part(owner, name, fields.size());
            fields.add(new Symbol(count++, field.type(), part));
          }
          return fields;
        });
  }

  public Quantity meaning(Unknown unknown) {
    return meanings.get(unknown.id());
  }

  public Linear size(Value value) {
    return switch (value) {
      case Value.Null nothing -> Linear.ZERO;
      case Symbol symbol -> symbol.quantities.computeIfAbsent(Norm.SIZE, norm -> newSize(symbol));
      case Value.Built built -> {
        Linear size = built.quantities.get(Norm.SIZE);
        if (size == null) {
          size = sizeOfConstructor(built.fields());
          built.quantities.put(Norm.SIZE, size);
        }
        yield size;
      }
    };
  }

  Linear sizeOfConstructor(List<? extends Value> fields) {
    Linear size = fields.isEmpty() ? Linear.ZERO : Linear.ONE;
    for (Value field : fields) {
      size = size.plus(size(field));
      budget.spend(size.summands().size());
    }
    return size;
  }

  private Linear newSize(Symbol symbol) {
    if (types.isWeightless(symbol.type())) {
      return Linear.ZERO;
    }
    meanings.add(new Quantity(symbol, Norm.SIZE));
    return Linear.of(new Unknown(meanings.size() - 1, BigInteger.ZERO, null));
  }
}
