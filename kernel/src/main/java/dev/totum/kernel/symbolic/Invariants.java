package dev.totum.kernel.symbolic;

import dev.totum.kernel.arithmetic.Formula;
import dev.totum.kernel.arithmetic.Linear;
import dev.totum.kernel.arithmetic.Unknown;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Guesses what stays true in a loop. A guess is an expression that is to be at most zero. */
record Invariants(Head head, State entry, List<Value> initial) {
  private static final int MOST_QUANTITIES = 12;
  private static final int MOST_PAIRED = 4;
  private static final int MOST_GUARDS = 8;

  static boolean holds(Linear guess, Head head, List<Value> arguments, State arrival) {
    State state = arrival.fork();
    Linear value = head.at(guess, arguments, state);
    return state.region(List.of(value)).hasAtMost(value, Linear.ZERO);
  }

  /** Guesses that hold on entry, about what some rounds have looked at. */
  List<Linear> guess(List<Transition> rounds) {
    List<Linear> guards =
        rounds.stream()
            .flatMap(round -> head.guards(round.state()).stream())
            .filter(head::varies)
            .distinct()
            .limit(MOST_GUARDS)
            .toList();
    List<Linear> numbers = new ArrayList<>();
    List<Linear> sizes = new ArrayList<>();
    for (Unknown unknown : quantities(guards, rounds)) {
      if (entry.symbols.meaning(unknown) instanceof Meaning.Quantity quantity
          && quantity.norm() != Norm.NULLNESS) {
        (quantity.norm() == Norm.SIZE ? sizes : numbers).add(Linear.of(unknown));
      }
    }
    Set<Linear> guesses = new LinkedHashSet<>();
    for (Linear guard : guards) {
      guesses.addAll(List.of(guard, guard.plus(-1)));
    }
    for (Linear number : numbers) {
      guesses.addAll(List.of(growth(number), growth(number).negate()));
      IntStream.rangeClosed(-1, 1).forEach(least -> guesses.add(number.negate().plus(least)));
    }
    sizes.forEach(size -> guesses.add(growth(size)));
    pair(numbers, guesses, true);
    pair(sizes, guesses, false);
    guesses.removeIf(
        guess ->
            Formula.atMost(guess, Linear.ZERO).isTrue()
                || !head.varies(guess)
                || !holds(guess, head, initial, entry));
    return new ArrayList<>(guesses);
  }

  /** One quantity grows no faster than another, or by no more than the other falls. */
  private void pair(List<Linear> quantities, Set<Linear> guesses, boolean alsoFromBelow) {
    int count = Math.min(quantities.size(), MOST_PAIRED);
    for (int i = 0; i < count; i++) {
      for (int j = 0; j < i; j++) {
        Linear difference = growth(quantities.get(i).minus(quantities.get(j)));
        Linear sum = growth(quantities.get(i).plus(quantities.get(j)));
        guesses.addAll(
            List.of(difference, difference.negate(), sum, alsoFromBelow ? sum.negate() : sum));
      }
    }
  }

  private Linear growth(Linear quantity) {
    return quantity.minus(head.at(quantity, initial, entry));
  }

  /** What may change from round to round, those that guards mention first. */
  private List<Unknown> quantities(List<Linear> guards, List<Transition> rounds) {
    Set<Unknown> found = new LinkedHashSet<>();
    guards.forEach(guard -> found.addAll(guard.unknowns()));
    State start = head.start();
    List<Symbol> symbols = new ArrayList<>(head.parameters());
    for (State.Binding binding : entry.scope.after(0).reversed()) {
      if (binding.value() instanceof Symbol symbol) {
        symbols.add(symbol);
      }
    }
    for (Symbol symbol : symbols) {
      int index = head.parameters().indexOf(symbol);
      List<Value> related = new ArrayList<>(List.of(symbol));
      if (index >= 0) {
        related.add(initial.get(index));
        rounds.forEach(round -> related.add(round.arguments().get(index)));
      }
      Merger.norms(entry.symbols, symbol.type(), related)
          .forEach(norm -> found.addAll(start.quantity(symbol, norm).unknowns()));
    }
    return found.stream()
        .filter(unknown -> head.varies(Linear.of(unknown)))
        .limit(MOST_QUANTITIES)
        .toList();
  }
}
