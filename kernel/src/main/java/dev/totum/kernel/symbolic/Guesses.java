package dev.totum.kernel.symbolic;

import dev.totum.kernel.arithmetic.Formula;
import dev.totum.kernel.arithmetic.Linear;
import dev.totum.kernel.arithmetic.Unknown;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Proposes invariants of a loop. Each is checked, so this is free to guess. */
record Guesses(Head head, State entry, List<Value> initial) {
  private static final int MOST_QUANTITIES = 12;
  private static final int MOST_PAIRED = 5;
  private static final int MOST_GUARDS = 8;
  private static final int MOST_LANDMARKS = 4;

  /** A formula over the head, and what to try if it does not hold. */
  record Guess(Formula formula, Optional<Guess> weaker) {
    static Guess of(Formula formula) {
      return new Guess(formula, Optional.empty());
    }

    static Guess atMostZero(Linear expression) {
      return of(Formula.atMost(expression, Linear.ZERO));
    }
  }

  /** Guesses about what some rounds have looked at. */
  List<Guess> about(List<Transition> rounds, boolean bold) {
    List<Linear> guards =
        rounds.stream()
            .flatMap(round -> head.guards(round.state()).stream())
            .filter(head::varies)
            .distinct()
            .limit(MOST_GUARDS)
            .toList();
    List<Linear> numbers = new ArrayList<>();
    List<Linear> sizes = new ArrayList<>();
    Set<Guess> guesses = new LinkedHashSet<>();
    for (Unknown unknown : quantities(guards, rounds)) {
      switch (entry.symbols.meaning(unknown)) {
        case Meaning.Quantity quantity -> {
          if (quantity.norm() instanceof Norm.Height) {
            heights(Linear.of(unknown), quantity.norm(), guesses);
          } else if (quantity.norm() != Norm.NULLNESS) {
            (Norm.isOrdinal(quantity.norm()) ? sizes : numbers).add(Linear.of(unknown));
          }
        }
        case Meaning.Result result -> roots(result, guesses);
      }
    }

    List<Linear> bounded = new ArrayList<>();
    guards.forEach(guard -> bounded.addAll(List.of(guard, guard.plus(-1))));
    for (Linear number : numbers) {
      bounded.addAll(List.of(growth(number), growth(number).negate()));
      IntStream.rangeClosed(-1, 1).forEach(least -> bounded.add(number.negate().plus(least)));
    }
    sizes.forEach(size -> bounded.add(growth(size)));
    pair(numbers, bounded, true);
    pair(sizes, bounded, false);
    behindFlags(numbers, bounded);
    bounded.forEach(expression -> guesses.add(Guess.atMostZero(expression)));
    if (bold) {
      numbers.stream().limit(2).forEach(number -> againstLandmarks(number, guesses));
      fromEarlierTests(guesses);
    }
    guesses.removeIf(
        guess ->
            guess.formula.expressions().stream().noneMatch(head::varies)
                || !guess.formula.expressions().stream().allMatch(head::canExpress));
    return List.copyOf(guesses);
  }

  /** One quantity grows no faster than another, or by no more than the other falls. */
  private void pair(List<Linear> quantities, List<Linear> bounded, boolean alsoFromBelow) {
    int count = Math.min(quantities.size(), MOST_PAIRED);
    for (int i = 0; i < count; i++) {
      for (int j = 0; j < i; j++) {
        Linear difference = growth(quantities.get(i).minus(quantities.get(j)));
        Linear sum = growth(quantities.get(i).plus(quantities.get(j)));
        bounded.addAll(
            List.of(difference, difference.negate(), sum, alsoFromBelow ? sum.negate() : sum));
      }
    }
  }

  /** A flag is set only once one number has fallen behind another, as when a rule is not kept. */
  private void behindFlags(List<Linear> numbers, List<Linear> bounded) {
    List<Linear> flags =
        head.parameters().stream()
            .filter(parameter -> Types.isBoolean(parameter.type()))
            .map(flag -> head.start().quantity(flag, Norm.VALUE))
            .limit(1)
            .toList();
    List<Linear> others =
        numbers.stream().filter(number -> !flags.contains(number)).limit(MOST_PAIRED - 1).toList();
    for (Linear flag : flags) {
      for (Linear behind : others) {
        others.stream()
            .filter(ahead -> !ahead.equals(behind))
            .forEach(ahead -> bounded.add(growth(behind.minus(ahead).plus(flag))));
      }
    }
  }

  private Linear growth(Linear quantity) {
    return quantity.minus(head.at(quantity, initial, entry));
  }

  /** A number whose square is tested stays small enough for that not to overflow. */
  private void roots(Meaning.Result wrap, Set<Guess> guesses) {
    for (Unknown unknown : wrap.operands().getFirst().unknowns()) {
      if (wrap.range().greatest() != null
          && entry.symbols.meaning(unknown)
              instanceof Meaning.Result(var operation, var range, var factors)
          && operation == Meaning.Operation.PRODUCT
          && factors.getFirst().equals(factors.getLast())) {
        guesses.add(
            Guess.of(
                Formula.atMost(factors.getFirst(), Linear.of(wrap.range().greatest().sqrt()))));
      }
    }
  }

  private void heights(Linear height, Norm norm, Set<Guess> guesses) {
    for (Symbol symbol : inScope()) {
      Linear other = entry.quantity(symbol, norm);
      guesses.add(
          new Guess(
              Formula.less(height, other), Optional.of(Guess.of(Formula.atMost(height, other)))));
    }
  }

  /**
   * A position stays on one side of a number from before the loop, unless it is negative for a
   * failure or an overflow.
   */
  private void againstLandmarks(Linear number, Set<Guess> guesses) {
    Formula negative = Formula.less(number, Linear.ZERO);
    guesses.add(Guess.of(Formula.equal(number, Linear.ZERO).not()));
    inScope().reversed().stream()
        .filter(
            symbol ->
                Types.isIntegral(symbol.type())
                    && symbol.holder != null
                    && !symbol.holder.name().isEmpty())
        .map(symbol -> entry.quantity(symbol, Norm.VALUE))
        .distinct()
        .limit(MOST_LANDMARKS)
        .forEach(
            landmark -> {
              guesses.add(Guess.of(Formula.atMost(number, landmark)));
              Formula beyond = Formula.atMost(landmark, number);
              guesses.add(new Guess(beyond, Optional.of(Guess.of(Formula.any(negative, beyond)))));
            });
  }

  /** What was tested of an initial value may hold of all later ones. */
  private void fromEarlierTests(Set<Guess> guesses) {
    Map<Linear, Linear> variables = new HashMap<>();
    for (int i = 0; i < initial.size(); i++) {
      Symbol parameter = head.parameters().get(i);
      if (Types.isIntegral(parameter.type())) {
        variables.put(
            entry.quantity(initial.get(i), Norm.VALUE),
            head.start().quantity(parameter, Norm.VALUE));
      }
    }
    for (Formula guard : entry.guards.after(Math.max(0, entry.guards.length() - 2 * MOST_GUARDS))) {
      guesses.add(
          Guess.of(
              guard.map(
                  each ->
                      each.substitute(
                          unknown ->
                              variables.getOrDefault(Linear.of(unknown), Linear.of(unknown))))));
    }
  }

  /** Innermost first. */
  private List<Symbol> inScope() {
    return entry.scope.after(0).reversed().stream()
        .map(State.Binding::value)
        .filter(Symbol.class::isInstance)
        .map(Symbol.class::cast)
        .distinct()
        .toList();
  }

  /** What may change from round to round, those that guards mention first. */
  private List<Unknown> quantities(List<Linear> guards, List<Transition> rounds) {
    Set<Unknown> found = new LinkedHashSet<>();
    guards.forEach(guard -> found.addAll(guard.unknowns()));
    State start = head.start();
    for (Symbol symbol : Stream.concat(head.parameters().stream(), inScope().stream()).toList()) {
      int index = head.parameters().indexOf(symbol);
      List<Value> related = new ArrayList<>(List.of(symbol));
      if (index >= 0) {
        related.add(initial.get(index));
        rounds.forEach(round -> related.add(round.arguments().get(index)));
      }
      Merger.norms(entry.symbols, symbol.type(), related)
          .forEach(norm -> found.addAll(start.quantity(symbol, norm).unknowns()));
      // A parser keeps its value and the rest of its input in one record.
      for (Symbol field :
          index >= 0 && !entry.symbols.types().wrappers(symbol.type()).isEmpty()
              ? symbol.inspectedFields()
              : List.<Symbol>of()) {
        Merger.norms(entry.symbols, field.type(), List.of(field))
            .forEach(norm -> found.addAll(start.quantity(field, norm).unknowns()));
      }
    }
    return found.stream()
        .filter(unknown -> head.varies(Linear.of(unknown)))
        .limit(MOST_QUANTITIES)
        .toList();
  }
}
