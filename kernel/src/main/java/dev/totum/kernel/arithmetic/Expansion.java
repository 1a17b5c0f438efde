package dev.totum.kernel.arithmetic;

import dev.totum.kernel.limit.Budget;
import java.util.HashMap;
import java.util.Map;

/** Replaces defined unknowns by their values, until none is left. */
final class Expansion {
  private final Table<Linear> definitions;
  private final Budget budget;
  private final Map<Unknown, Linear> expanded = new HashMap<>();

  Expansion(Table<Linear> definitions, Budget budget) {
    this.definitions = definitions;
    this.budget = budget;
  }

  Linear of(Linear expression) {
    budget.spend(1 + expression.summands().size());
    for (Linear.Summand summand : expression.summands()) {
      if (definitions.get(summand.unknown().id()) != null) {
        return expression.substitute(this::of);
      }
    }
    return expression;
  }

  private Linear of(Unknown unknown) {
    Linear known = expanded.get(unknown);
    if (known == null) {
      Linear value = definitions.get(unknown.id());
      known = value == null ? Linear.of(unknown) : of(value);
      expanded.put(unknown, known);
    }
    return known;
  }
}
