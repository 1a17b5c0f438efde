package dev.totum.kernel.symbolic;

import dev.totum.kernel.arithmetic.Formula;
import dev.totum.kernel.arithmetic.Linear;
import dev.totum.kernel.arithmetic.Range;
import dev.totum.kernel.arithmetic.Region;
import dev.totum.kernel.arithmetic.Unknown;
import dev.totum.kernel.core.Binder;
import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.symbolic.State.Binding;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Makes one state that covers several, so that the number of paths stays bounded. A variable whose
 * value differs among them gets a new symbol, with those bounds that hold in every one.
 */
final class Merger {
  private static final int ANCHORS_OF_A_KIND = 4;
  private static final int SHARED_ANCHORS = 2;
  private static final int DEEPEST_CONSTRUCTOR = 3;

  private final Symbols symbols;
  private final List<State> states;
  private final State merged;

  private Merger(List<State> states) {
    this.symbols = states.getFirst().symbols;
    this.states = states;
    this.merged = states.getFirst().fork();
  }

  /** A few states that cover the given ones, which all have the same variables in scope. */
  static List<State> bound(List<State> states) {
    return states.isEmpty() || states.size() <= states.getFirst().symbols.effort.paths()
        ? List.copyOf(states)
        : List.of(merge(states));
  }

  static State merge(List<State> states) {
    if (states.size() == 1) {
      return states.getFirst();
    }
    Merger merger = new Merger(states);
    states.forEach(merger.merged::weakenTo);
    merger.mergeGuards();
    merger.mergeWrites();
    merger.mergeScopes();
    return merger.merged;
  }

  /** The norms that are worth following for something that has one of these values. */
  static List<Norm> norms(Symbols symbols, Term type, List<Value> values) {
    if (type instanceof Term.ScalarType) {
      return symbols.norms(type);
    }
    Set<Norm> norms = new LinkedHashSet<>(List.of(Norm.SIZE));
    norms.addAll(symbols.structural());
    for (Value value : values) {
      if (value instanceof Symbol symbol) {
        norms.addAll(symbol.inspected);
      }
    }
    return List.copyOf(norms);
  }

  private void mergeGuards() {
    List<Trail<Formula>> trails = states.stream().map(state -> state.guards).toList();
    merged.guards = Trail.common(trails);
    for (Formula guard : beyond(merged.guards, trails)) {
      merged.guards = merged.guards.with(guard);
    }
  }

  private void mergeWrites() {
    List<Trail<Write>> trails = states.stream().map(state -> state.writes).toList();
    merged.writes = Trail.common(trails);
    Set<Write> differing = beyond(merged.writes, trails);
    if (!differing.isEmpty()) {
      Write any = Write.anyOf(symbols, differing);
      merged.writes = merged.writes.with(any);
      for (Symbol target : any.targets) {
        relate(target, Collections.nCopies(states.size(), target));
      }
    }
  }

  private <T> Set<T> beyond(Trail<T> common, List<Trail<T>> trails) {
    Set<T> items = new LinkedHashSet<>();
    trails.forEach(trail -> items.addAll(trail.after(common.length())));
    symbols.budget().spend(items.size());
    return items;
  }

  private void mergeScopes() {
    merged.scope = Trail.common(states.stream().map(state -> state.scope).toList());
    int shared = merged.scope.length();
    List<List<Binding>> rows = states.stream().map(state -> state.scope.after(shared)).toList();
    Map<List<Value>, Value> covers = new HashMap<>();
    for (int i = 0; i < rows.getFirst().size(); i++) {
      int column = i;
      Binder binder = rows.getFirst().get(i).binder();
      List<Value> values = rows.stream().map(row -> row.get(column).value()).toList();
      symbols.budget().spend(values.size());
      merged.bind(
          List.of(binder),
          List.of(covers.computeIfAbsent(values, key -> cover(key, binder.type(), 0))));
    }
  }

  /** A value that stands for the first of these in the first state, and so on. */
  private Value cover(List<Value> values, Term type, int depth) {
    if (values.stream().allMatch(values.getFirst()::equals)) {
      return values.getFirst();
    }
    if (depth < DEEPEST_CONSTRUCTOR
        && values.getFirst() instanceof Value.Built first
        && values.stream()
            .allMatch(
                value ->
                    value instanceof Value.Built built
                        && built.constructor().equals(first.constructor()))) {
      List<Value> fields = new ArrayList<>();
      for (Term field : symbols.types().ofFields(type, first.constructor())) {
        List<Value> column =
            values.stream()
                .map(value -> ((Value.Built) value).fields().get(fields.size()))
                .toList();
        fields.add(cover(column, field, depth + 1));
      }
      return new Value.Built(first.constructor(), fields);
    }
    Symbol symbol = symbols.fresh(type);
    relateWithFields(symbol, values, depth);
    return symbol;
  }

  private void relateWithFields(Symbol symbol, List<Value> values, int depth) {
    relate(symbol, values);
    for (Name constructor :
        depth < 2 ? symbols.types().wrappers(symbol.type(), depth) : List.<Name>of()) {
      for (Symbol field : symbols.fields(symbol, constructor)) {
        int index = Objects.requireNonNull(field.part()).index();
        relateWithFields(
            field,
            IntStream.range(0, states.size())
                .mapToObj(i -> states.get(i).project(values.get(i), constructor, index))
                .toList(),
            depth + 1);
      }
    }
  }

  private void relate(Symbol symbol, List<? extends Value> values) {
    for (Norm norm : norms(symbols, symbol.type(), List.copyOf(values))) {
      Linear quantity = merged.quantity(symbol, norm);
      if (!quantity.isConstant()) {
        List<Linear> alternatives =
            IntStream.range(0, states.size())
                .mapToObj(i -> states.get(i).quantity(values.get(i), norm))
                .toList();
        bound(quantity, alternatives, norm != Norm.SIZE);
      }
    }
  }

  /** Finds how far the quantity can be from each anchor. */
  private void bound(Linear quantity, List<Linear> alternatives, boolean alsoFromBelow) {
    Set<Linear> anchors = anchors(alternatives);
    Map<Linear, Range> distances = new LinkedHashMap<>();
    for (int i = 0; i < states.size(); i++) {
      Linear alternative = alternatives.get(i);
      Region region =
          states.get(i).region(Stream.concat(Stream.of(alternative), anchors.stream()).toList());
      for (Linear anchor : region.isEmpty() ? Set.<Linear>of() : anchors) {
        Linear distance = alternative.minus(anchor);
        distances.merge(
            anchor,
            alsoFromBelow ? region.bounds(distance) : new Range(null, region.upperBound(distance)),
            Range::hull);
      }
    }
    distances.forEach((anchor, range) -> merged.assume(range.contains(quantity.minus(anchor))));
  }

  /** What to compare with: related unknowns, the nearest and the oldest, which are parameters. */
  private Set<Linear> anchors(List<Linear> alternatives) {
    Set<Unknown> related = new LinkedHashSet<>();
    for (int i = 0; i < states.size(); i++) {
      related.addAll(states.get(i).neighbours(List.of(alternatives.get(i))));
    }
    Set<Linear> anchors = new LinkedHashSet<>(List.of(Linear.ZERO, alternatives.getFirst()));
    related.stream().limit(ANCHORS_OF_A_KIND).map(Linear::of).forEach(anchors::add);
    related.stream().sorted().limit(ANCHORS_OF_A_KIND).map(Linear::of).forEach(anchors::add);
    // Earlier loops may have left so many that neither kind reaches back to where the paths parted.
    related.stream()
        .filter(unknown -> !anchors.contains(Linear.of(unknown)) && merged.knowsOf(unknown))
        .limit(SHARED_ANCHORS)
        .map(Linear::of)
        .toList()
        .forEach(anchors::add);
    return anchors;
  }
}
