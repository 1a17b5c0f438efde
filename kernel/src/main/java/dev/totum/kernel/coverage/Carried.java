package dev.totum.kernel.coverage;

import dev.totum.kernel.core.Binder;
import dev.totum.kernel.core.Scalar;
import dev.totum.kernel.core.Span;
import dev.totum.kernel.core.Variable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What loop parameters and cells may be given later on: which nulls, and which truth values. A
 * function is walked again until this has stopped growing.
 */
final class Carried {
  private final Map<Variable, Set<Symbol>> constants = new HashMap<>();
  private boolean grown;

  /** A value that may be anything that the variable has been seen to be given. */
  Symbol later(Binder binder, Circuit circuit) {
    List<Symbol> candidates = new ArrayList<>(constants.getOrDefault(binder.variable(), Set.of()));
    if (candidates.isEmpty() || !isBoolean(binder)) {
      Symbol.Unknown unknown = new Symbol.Unknown(binder.type(), Span.NONE);
      unknown.name = binder.variable().name();
      candidates.add(isBoolean(binder) ? new Symbol.Truth(Circuit.FALSE) : unknown);
    }
    Symbol later = candidates.removeLast();
    for (Symbol candidate : candidates) {
      later = Symbol.Choice.between(circuit.input(), candidate, later);
    }
    return later;
  }

  void give(Binder binder, Symbol value, int path, Scope scope) {
    Map<Symbol, Integer> possible = new LinkedHashMap<>();
    if (isBoolean(binder)) {
      int truth = scope.knowledge().isTrue(value);
      possible.put(new Symbol.Truth(Circuit.TRUE), truth);
      possible.put(new Symbol.Truth(Circuit.FALSE), Circuit.not(truth));
    } else {
      scope
          .knowledge()
          .writtenNulls(value)
          .forEach((span, when) -> possible.put(new Symbol.Null(span), when));
    }
    Set<Symbol> known = constants.computeIfAbsent(binder.variable(), key -> new LinkedHashSet<>());
    possible.forEach(
        (constant, when) -> {
          if (!known.contains(constant)
              && scope.hazards().canHold(scope.circuit().and(path, when))) {
            grown |= known.add(constant);
          }
        });
  }

  /** Says whether anything has been added since it was last asked. */
  boolean hasGrown() {
    boolean answer = grown;
    grown = false;
    return answer;
  }

  private static boolean isBoolean(Binder binder) {
    return binder.type().equals(Scalar.BOOLEAN.type());
  }
}
