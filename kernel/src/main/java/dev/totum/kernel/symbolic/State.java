package dev.totum.kernel.symbolic;

import dev.totum.kernel.arithmetic.Facts;
import dev.totum.kernel.arithmetic.Formula;
import dev.totum.kernel.arithmetic.Linear;
import dev.totum.kernel.arithmetic.Range;
import dev.totum.kernel.arithmetic.Region;
import dev.totum.kernel.arithmetic.Table;
import dev.totum.kernel.arithmetic.Unknown;
import dev.totum.kernel.core.Binder;
import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Variable;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What is known on one path through a body. It changes as the path goes on. */
public final class State {
  record Binding(Binder binder, Value value) {}

  /** One way in which a call may have gone, with the constructor of its result if that is known. */
  record Possibility(@Nullable Name constructor, Formula formula) {}

  final Symbols symbols;
  Trail<Binding> scope = Trail.empty();
  Trail<Write> writes = Trail.empty();

  /** The tests that the path has passed. They prove nothing, but suggest measures. */
  Trail<Formula> guards = Trail.empty();

  /** The last time that the path, or one that it came from, was handed to a handler. */
  Flow.@Nullable Raise raised;

  /** How many loops have gone round on the path. It only keeps outcomes apart. */
  int rounds;

  private Table<Shape> shapes = Table.empty();
  private Table<List<Possibility>> possibilities = Table.empty();
  private Table<Supplier<Linear>> results = Table.empty();
  private Table<Value> contents = Table.empty();
  private Facts facts = Facts.NONE;

  public State(Symbols symbols) {
    this.symbols = symbols;
  }

  /** A copy that goes its own way. */
  public State fork() {
    State copy = new State(symbols);
    copy.scope = scope;
    copy.writes = writes;
    copy.guards = guards;
    copy.raised = raised;
    copy.rounds = rounds;
    copy.shapes = shapes;
    copy.facts = facts;
    copy.contents = contents;
    copy.results = results;
    copy.possibilities = possibilities;
    return copy;
  }

  public void bind(List<Binder> binders, List<? extends Value> values) {
    for (int i = 0; i < binders.size(); i++) {
      scope = scope.with(new Binding(binders.get(i), values.get(i)));
      Variable variable = binders.get(i).variable();
      // A variable without a name may be the executor's own, of which the effects know nothing.
      if (symbols.unfolded == 0
          && values.get(i) instanceof Symbol symbol
          && (symbol.holder == null
              || (symbol.holder.name().isEmpty() && !variable.name().isEmpty()))) {
        symbol.holder = variable;
      }
    }
  }

  Optional<Value> find(Variable variable) {
    for (Trail<Binding> rest = scope; rest.length() > 0; rest = rest.before()) {
      if (rest.last().binder.variable().equals(variable)) {
        return Optional.of(rest.last().value);
      }
    }
    return Optional.empty();
  }

  /** The values of the variables that the user named and can see here, outermost first. */
  public Map<String, Value> namedValues() {
    Map<String, Value> named = new LinkedHashMap<>();
    scope.after(0).forEach(binding -> named.put(binding.binder.variable().name(), binding.value));
    named.remove("");
    return named;
  }

  public Types types() {
    return symbols.types();
  }

  public int rounds() {
    return rounds;
  }

  public void assume(Formula formula) {
    facts = facts.and(formula);
  }

  /** Assumes the outcome of a test. */
  void pass(Formula guard) {
    assume(guard);
    suggest(guard);
  }

  void suggest(Formula guard) {
    if (!guard.isTrue()) {
      guards = guards.with(guard);
    }
  }

  /** Assumes what follows from the meaning of an unknown. */
  void describe(Unknown unknown, Formula formula) {
    facts = facts.describing(unknown, formula);
  }

  /** The value of an operation, which is worked out once on each path. */
  Linear computed(Unknown operation, Supplier<Linear> work) {
    Supplier<Linear> known = results.get(operation.id());
    if (known != null) {
      return known.get();
    }
    Linear value = work.get();
    // Paths that meet keep the entry only if it is the very same, and so are its facts.
    results = results.with(operation.id(), () -> value);
    return value;
  }

  /** Assumes that a quantity, which nothing has used yet, equals an expression. */
  void equate(Linear quantity, Linear value) {
    facts = facts.equate(quantity, value, symbols.budget());
  }

  Linear expand(Linear expression) {
    return facts.expand(expression, symbols.budget());
  }

  public Region region(Collection<Linear> expressions) {
    return facts.region(expressions, symbols.effort, symbols.budget());
  }

  /** Whether what is known of some expressions shows that no run gets here. */
  boolean rulesOut(Collection<Linear> expressions) {
    return facts.ruleOut(expressions, symbols.effort, symbols.budget());
  }

  public Range bounds(Linear expression) {
    return expression.isConstant()
        ? expression.range()
        : region(List.of(expression)).bounds(expression);
  }

  public boolean implies(Formula formula) {
    return formula.isTrue() || facts.imply(formula, symbols.effort, symbols.budget());
  }

  public List<Unknown> neighbours(Collection<Linear> expressions) {
    return facts.neighbours(expressions, symbols.effort, symbols.budget());
  }

  boolean knowsOf(Unknown unknown) {
    return facts.mention(unknown);
  }

  /** The expression without the unknowns that are known to equal others. */
  Linear simplified(Linear expression) {
    return facts.expand(expression, symbols.budget());
  }

  public Linear size(Value value) {
    return quantity(value, Norm.SIZE);
  }

  public Linear quantity(Value value, Norm norm) {
    return new Quantities(this, writes).of(value, norm);
  }

  /** The bits of a bounded integer, read without a sign. */
  public Optional<Linear> unsigned(Symbol symbol) {
    Range range = Types.range(symbol.type());
    return range.least() == null
        ? Optional.empty()
        : Optional.of(
            new Integers(this)
                .unsigned(quantity(symbol, Norm.VALUE), range.count().bitLength() - 1));
  }

  Formula truth(Value value) {
    return value instanceof Value.Truth(var formula)
        ? formula
        : Formula.less(Linear.ZERO, quantity(value, Norm.VALUE));
  }

  /** Learns that a size is that of a constructor over some fields, unless it knows already. */
  void unfold(Linear size, Supplier<Linear> sum) {
    for (Unknown unknown : size.unknowns()) {
      if (!facts.defines(unknown)) {
        Linear value = sum.get();
        facts = facts.define(unknown, value);
      }
    }
  }

  /** The constructor that certainly made a value. */
  public @Nullable Name constructorOf(Value value) {
    if (value instanceof Symbol symbol) {
      return shapes.get(symbol.id) instanceof Shape.Is(var name) ? name : null;
    }
    return value instanceof Value.Built built ? built.constructor() : null;
  }

  boolean mayBe(Value value, Name constructor) {
    if (value instanceof Symbol symbol) {
      Shape shape = shapes.get(symbol.id);
      return shape == null || shape.allows(constructor);
    }
    return constructor.equals(constructorOf(value));
  }

  /** Learns that a constructor made the value, and gives its fields. Needs {@link #mayBe}. */
  List<? extends Value> open(Value value, Name constructor) {
    if (!(value instanceof Symbol symbol)) {
      return ((Value.Built) value).fields();
    }
    if (constructorOf(symbol) == null) {
      shapes = shapes.with(symbol.id, new Shape.Is(constructor));
      // A shape holds for all time, so it also explains the size at the start of the function.
      Quantities atStart = new Quantities(this, writes.first(1));
      atStart.of(symbol, Norm.SIZE);
      symbols.structural().stream()
          .filter(Norm::isOrdinal)
          .forEach(norm -> atStart.of(symbol, norm));
      size(symbol);
      learnShape(symbol);
    }
    return symbols.fields(symbol, constructor);
  }

  /** Learns that none of the constructors made the value, and tells whether that can be. */
  boolean exclude(Value value, List<Name> constructors) {
    Name known = constructorOf(value);
    if (known == null && value instanceof Symbol symbol) {
      Set<Name> excluded = new HashSet<>(constructors);
      if (shapes.get(symbol.id) instanceof Shape.IsNot(var earlier)) {
        excluded.addAll(earlier);
      }
      shapes = shapes.with(symbol.id, new Shape.IsNot(excluded));
      learnShape(symbol);
    }
    return known == null || !constructors.contains(known);
  }

  private void learnShape(Symbol symbol) {
    symbols.structural().forEach(norm -> quantity(symbol, norm));
    List<Possibility> known = possibilities.get(symbol.id);
    if (known != null) {
      List<Possibility> left =
          known.stream()
              .filter(each -> each.constructor == null || mayBe(symbol, each.constructor))
              .toList();
      if (left.size() < known.size()) {
        possibilities = possibilities.with(symbol.id, left);
        assume(Formula.any(left.stream().map(Possibility::formula).toList()));
      }
    }
  }

  /** Keeps the ways in which a result may have come about, for when its shape tells them apart. */
  void expect(Value result, List<Possibility> ways) {
    if (result instanceof Symbol symbol && ways.stream().anyMatch(way -> way.constructor != null)) {
      possibilities = possibilities.with(symbol.id, ways);
    }
  }

  List<Possibility> possibilities(Symbol result) {
    return Objects.requireNonNullElse(possibilities.get(result.id), List.of());
  }

  /** Whether it has been told outright that no run gets here. */
  boolean isAbsurd() {
    return facts.isAbsurd();
  }

  /** Learns what a new Optional holds. */
  void fill(Symbol optional, Value content) {
    contents = contents.with(optional.id, content);
  }

  /** A field of the value if that constructor made it, and otherwise null. */
  public Value project(Value value, Name constructor, int index) {
    if (value instanceof Symbol symbol && constructor.equals(Optionals.CONTENT)) {
      Value content = contents.get(symbol.id);
      if (content != null) {
        return content;
      }
    }
    if (!mayBe(value, constructor)) {
      return new Value.Null();
    }
    if (value instanceof Symbol symbol && constructorOf(symbol) == null) {
      Symbol field = symbols.fields(symbol, constructor).get(index);
      assume(Formula.atMost(size(field), size(symbol)));
      return field;
    }
    return open(value, constructor).get(index);
  }

  /** Forgets the facts and shapes that the other state does not know too. */
  void weakenTo(State other) {
    shapes = shapes.meet(other.shapes, Shape::either);
    facts = facts.meet(other.facts);
    contents = contents.meet(other.contents, (mine, theirs) -> Optional.empty());
    results = results.meet(other.results, (mine, theirs) -> Optional.empty());
    possibilities = possibilities.meet(other.possibilities, (mine, theirs) -> Optional.empty());
    raised = null;
  }
}
