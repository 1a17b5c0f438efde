package dev.totum.kernel.symbolic;

import dev.totum.kernel.arithmetic.Facts;
import dev.totum.kernel.arithmetic.Formula;
import dev.totum.kernel.arithmetic.Linear;
import dev.totum.kernel.arithmetic.Region;
import dev.totum.kernel.arithmetic.Table;
import dev.totum.kernel.arithmetic.Unknown;
import dev.totum.kernel.core.Binder;
import dev.totum.kernel.core.Name;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What is known on one path through a body. It changes as the path goes on. */
public final class State {
  private final Symbols symbols;
  Scope scope = Scope.EMPTY;
  private Table<Shape> shapes = Table.empty();
  private Facts facts = Facts.NONE;

  public State(Symbols symbols) {
    this.symbols = symbols;
  }

  /** A copy that goes its own way. */
  public State fork() {
    State copy = new State(symbols);
    copy.scope = scope;
    copy.shapes = shapes;
    copy.facts = facts;
    return copy;
  }

  public void bind(List<Binder> binders, List<? extends Value> values) {
    for (int i = 0; i < binders.size(); i++) {
      scope = scope.with(binders.get(i), values.get(i));
    }
  }

  /** The values of the variables that the user named and can see here, outermost first. */
  public Map<String, Value> namedValues() {
    LinkedHashMap<String, Value> named = new LinkedHashMap<>();
    for (Scope each = scope; each.depth > 0; each = each.outer()) {
      if (!each.binder.variable().name().isEmpty()) {
        named.putIfAbsent(each.binder.variable().name(), each.value);
      }
    }
    return named.reversed();
  }

  public void assume(Formula formula) {
    facts = facts.and(formula);
  }

  public Region region(Collection<Linear> expressions) {
    return facts.region(expressions, symbols.budget());
  }

  List<Unknown> neighbours(Linear expression) {
    return facts.neighbours(List.of(expression), symbols.budget());
  }

  public Linear size(Value value) {
    return symbols.size(value);
  }

  /** The constructor that certainly made a value. */
  @Nullable Name constructorOf(Value value) {
    return switch (value) {
      case Value.Built built -> built.constructor();
      case Symbol symbol -> shapes.get(symbol.id()) instanceof Shape.Is(var name) ? name : null;
      case Value.Null nothing -> null;
    };
  }

  boolean mayBe(Value value, Name constructor) {
    if (value instanceof Symbol symbol) {
      Shape shape = shapes.get(symbol.id());
      return shape == null || shape.allows(constructor);
    }
    return constructor.equals(constructorOf(value));
  }

  /** Learns that a constructor made the value, and gives its fields. Needs {@link #mayBe}. */
  List<? extends Value> open(Value value, Name constructor) {
    if (!(value instanceof Symbol symbol)) {
      return ((Value.Built) value).fields();
    }
    List<Symbol> fields = symbols.fields(symbol, constructor);
    if (constructorOf(symbol) == null) {
      shapes = shapes.with(symbol.id(), new Shape.Is(constructor));
      for (Unknown size : size(symbol).unknowns()) {
        facts = facts.define(size, symbols.sizeOfConstructor(fields));
      }
    }
    return fields;
  }

  /** Learns that none of the constructors made the value, and tells whether that can be. */
  boolean exclude(Value value, List<Name> constructors) {
    Name known = constructorOf(value);
    if (known == null && value instanceof Symbol symbol) {
      Set<Name> excluded = new HashSet<>(constructors);
      if (shapes.get(symbol.id()) instanceof Shape.IsNot(var earlier)) {
        excluded.addAll(earlier);
      }
      shapes = shapes.with(symbol.id(), new Shape.IsNot(excluded));
    }
    return known == null || !constructors.contains(known);
  }

  /** A field of the value if that constructor made it, and otherwise null. */
  public Value project(Value value, Name constructor, int index) {
    if (!mayBe(value, constructor)) {
      return Value.NULL;
    }
    if (value instanceof Symbol symbol && constructorOf(symbol) == null) {
      Symbol field = symbols.fields(symbol, constructor).get(index);
      assume(Formula.atMost(size(field), size(symbol)));
      return field;
    }
    return open(value, constructor).get(index);
  }

  /** Forgets all that the other state does not know too. Leaves the scope alone. */
  void weakenTo(State other) {
    shapes = shapes.meet(other.shapes, Shape::either);
    facts = facts.meet(other.facts);
  }
}
