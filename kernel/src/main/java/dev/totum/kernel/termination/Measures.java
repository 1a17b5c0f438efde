package dev.totum.kernel.termination;

import dev.totum.kernel.arithmetic.Linear;
import dev.totum.kernel.symbolic.Symbol;
import dev.totum.kernel.symbolic.Symbols;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Proposes measures. Any function of the arguments is a sound one, so this is free to guess. */
enum Measures {
  /** The size of each parameter. */
  PARAMETERS,

  /**
   * Also their sum, and the sizes of the fields that the function looks at. This takes the place of
   * the order on nested patterns (Mugda 4.6): it follows a part through a rebuilt argument.
   */
  PARTS;

  private static final int MOST_PARTS = 24;

  List<Linear> of(Head head, Symbols symbols) {
    Set<Linear> measures = new LinkedHashSet<>();
    head.parameters().forEach(parameter -> measures.add(symbols.size(parameter)));
    if (this == PARTS) {
      measures.add(measures.stream().reduce(Linear.ZERO, Linear::plus));
      int most = measures.size() + MOST_PARTS;
      Deque<Symbol> pending = new ArrayDeque<>(head.parameters());
      while (!pending.isEmpty() && measures.size() < most) {
        Symbol next = pending.remove();
        measures.add(symbols.size(next));
        pending.addAll(next.inspectedFields());
      }
    }
    measures.removeIf(Linear::isConstant);
    return List.copyOf(measures);
  }
}
