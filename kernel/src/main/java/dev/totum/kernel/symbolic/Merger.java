package dev.totum.kernel.symbolic;

import dev.totum.kernel.arithmetic.Formula;
import dev.totum.kernel.arithmetic.Linear;
import dev.totum.kernel.arithmetic.Region;
import dev.totum.kernel.arithmetic.Unknown;
import dev.totum.kernel.core.Binder;
import dev.totum.kernel.core.Term;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Makes one state that covers several, so that the number of paths stays bounded. A variable whose
 * value differs among them gets a new symbol, with those bounds that hold in every one.
 */
final class Merger {
  private static final int MOST_STATES = 8;
  private static final int ANCHORS_OF_A_KIND = 5;
  private static final int DEEPEST_CONSTRUCTOR = 3;

  private final Symbols symbols;
  private final List<State> states;
  private final State merged;

  private Merger(Symbols symbols, List<State> states) {
    this.symbols = symbols;
    this.states = states;
    this.merged = states.getFirst().fork();
    states.forEach(merged::weakenTo);
    merged.scope = scope();
  }

  /** A few states that cover the given ones, which all have the same variables in scope. */
  static List<State> bound(Symbols symbols, List<State> states) {
    return states.size() <= MOST_STATES ? states : List.of(new Merger(symbols, states).merged);
  }

  private Scope scope() {
    Deque<List<Scope>> differing = new ArrayDeque<>();
    List<Scope> scopes = states.stream().map(state -> state.scope).toList();
    while (!allEqual(scopes)) {
      symbols.budget().spend(scopes.size());
      differing.push(scopes);
      scopes = scopes.stream().map(Scope::outer).toList();
    }
    Scope scope = scopes.getFirst();
    for (List<Scope> bindings : differing) {
      List<Value> values = bindings.stream().map(binding -> binding.value).toList();
      Binder binder = bindings.getFirst().binder;
      scope = scope.with(binder, cover(values, binder.type(), 0));
    }
    return scope;
  }

  /** A value that stands for the first of these in the first state, and so on. */
  private Value cover(List<Value> values, Term type, int depth) {
    if (allEqual(values)) {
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
      for (Binder field : symbols.program().constructor(first.constructor()).fields()) {
        List<Value> column =
            values.stream()
                .map(value -> ((Value.Built) value).fields().get(fields.size()))
                .toList();
        fields.add(cover(column, field.type(), depth + 1));
      }
      return new Value.Built(first.constructor(), fields);
    }
    Symbol symbol = symbols.fresh(type);
    boundAbove(merged.size(symbol), values.stream().map(symbols::size).toList());
    return symbol;
  }

  private void boundAbove(Linear quantity, List<Linear> alternatives) {
    if (quantity.isConstant()) {
      return;
    }
    Set<Linear> anchors = anchors(alternatives);
    Map<Linear, BigInteger> excesses = new LinkedHashMap<>();
    for (int i = 0; i < states.size(); i++) {
      Linear alternative = alternatives.get(i);
      Region region =
          states.get(i).region(Stream.concat(Stream.of(alternative), anchors.stream()).toList());
      for (Linear anchor : region.isEmpty() ? List.<Linear>of() : List.copyOf(anchors)) {
        BigInteger excess = region.upperBound(alternative.minus(anchor));
        if (excess == null) {
          anchors.remove(anchor);
          excesses.remove(anchor);
        } else {
          excesses.merge(anchor, excess, BigInteger::max);
        }
      }
    }
    excesses.forEach(
        (anchor, excess) ->
            merged.assume(Formula.atMost(quantity, anchor.plus(Linear.of(excess)))));
  }

  /** What to compare with: related unknowns, the nearest and the oldest, which are parameters. */
  private Set<Linear> anchors(List<Linear> alternatives) {
    Set<Unknown> related = new LinkedHashSet<>();
    for (int i = 0; i < states.size(); i++) {
      related.addAll(states.get(i).neighbours(alternatives.get(i)));
    }
    Set<Linear> anchors = new LinkedHashSet<>(List.of(Linear.ZERO));
    related.stream().limit(ANCHORS_OF_A_KIND).map(Linear::of).forEach(anchors::add);
    related.stream().sorted().limit(ANCHORS_OF_A_KIND).map(Linear::of).forEach(anchors::add);
    return anchors;
  }

  private static boolean allEqual(List<?> items) {
    return items.stream().allMatch(items.getFirst()::equals);
  }
}
