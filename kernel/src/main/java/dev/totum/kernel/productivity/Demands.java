package dev.totum.kernel.productivity;

import dev.totum.kernel.core.Declaration;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.core.Variable;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;

/** How deep one function needs each of its variables and calls. It only ever grows. */
final class Demands {
  final Declaration.Function function;

  /** Whether values of its type parameters may be partly defined, or are always fully so. */
  final boolean partlyDefinedElements;

  final IdentityHashMap<Term.Call, Integer> calls = new IdentityHashMap<>();

  private final Map<Variable, Integer> variables = new HashMap<>();
  private boolean grown;
  private boolean widening;

  Demands(Declaration.Function function, boolean partlyDefinedElements) {
    this.function = function;
    this.partlyDefinedElements = partlyDefinedElements;
  }

  int on(Variable variable) {
    return variables.getOrDefault(variable, Depth.UNUSED);
  }

  void raise(Variable variable, int depth) {
    if (depth > on(variable)) {
      variables.put(variable, widening ? Depth.ENDLESS : depth);
      grown = true;
    }
  }

  /** From now on, whatever still grows is taken to grow without end. */
  void widen() {
    widening = true;
  }

  /** Says whether anything has grown since it was last asked. */
  boolean hasGrown() {
    boolean answer = grown;
    grown = false;
    return answer;
  }
}
