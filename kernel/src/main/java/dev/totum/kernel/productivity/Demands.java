package dev.totum.kernel.productivity;

import dev.totum.kernel.core.Declaration;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.core.Variable;
import dev.totum.kernel.problem.DepthProblem;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;

/** How deep one function needs each of its variables and calls. It only ever grows. */
final class Demands {
  /** How deep a call is needed, and the callee in the setting of that call. */
  record Need(Demands callee, int depth) {}

  final Declaration.Function function;
  final Setting setting;
  final IdentityHashMap<Term.Call, Need> calls = new IdentityHashMap<>();

  /** For lambdas whose lookahead was asked for: what each needs, taken as a function by itself. */
  final IdentityHashMap<Term.Lambda, Demands> lambdas = new IdentityHashMap<>();

  /** Stands for the result, where its lookahead is kept as if it were a demand. */
  final Variable resultLookahead = Variable.temporary();

  /** The calls that pass a function which reads further ahead than the callee allows. */
  final Set<DepthProblem.PassesLookahead> breaches = new LinkedHashSet<>();

  /**
   * Whether the function was not shown to end in this setting, so that it needs all it is given.
   */
  boolean failed;

  private final Map<Variable, Integer> variables = new HashMap<>();
  private boolean grown;
  private boolean widening;

  Demands(Declaration.Function function, Setting setting) {
    this.function = function;
    this.setting = setting;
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
    lambdas.values().forEach(Demands::widen);
  }

  /** Says whether anything has grown since it was last asked. */
  boolean hasGrown() {
    boolean answer = grown;
    grown = false;
    for (Demands lambda : lambdas.values()) {
      answer |= lambda.hasGrown();
    }
    return answer;
  }
}
