package dev.totum.kernel.symbolic;

import dev.totum.kernel.arithmetic.Formula;
import dev.totum.kernel.arithmetic.Linear;
import dev.totum.kernel.core.Name;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Knows the list that an iterator came from, which its {@code remove} makes one shorter. A set is
 * left out, since its iterator looks the element up again and may miss.
 */
final class Cursors {
  private static final List<String> OF_LISTS =
      List.of("java.util.List#iterator()", "java.util.ArrayList#iterator()");

  private final Map<Value, Value> lists = new HashMap<>();

  /** Notes a call whose result is one symbol on all paths. */
  void note(Name callee, List<List<Value>> arguments, Symbol result) {
    if (OF_LISTS.stream().anyMatch(callee.id()::startsWith)
        && arguments.stream().map(List::getLast).distinct().count() == 1) {
      lists.put(result, arguments.getFirst().getLast());
    }
  }

  /** Learns what a call that has returned did to such a list. */
  void learn(Name callee, List<Value> arguments, State state, Trail<Write> earlier) {
    if (callee.id().startsWith("java.util.Iterator#remove()")
        && lists.get(arguments.getLast()) instanceof Symbol list) {
      Quantities then = new Quantities(state, earlier);
      if (new Quantities(state, state.writes).since(list, Norm.LENGTH)
          > then.since(list, Norm.LENGTH)) {
        Linear shorter = then.of(list, Norm.LENGTH).plus(-1);
        state.assume(Formula.equal(state.quantity(list, Norm.LENGTH), shorter));
      }
    }
  }
}
