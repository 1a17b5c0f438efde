package dev.totum.kernel.effect;

import dev.totum.kernel.core.Contract;
import dev.totum.kernel.core.Declaration;
import dev.totum.kernel.core.Program;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.core.Terms;
import dev.totum.kernel.core.Variable;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Finds the lambdas that the host may run after their function has returned and the host has
 * changed a container, and that could then go wrong. A call that asks nothing of its arguments
 * cannot, since it ends on any. A local lambda is checked on what it is given, so one that uses it
 * can go wrong whenever that can.
 */
record LateLambdas(Program program, Reach reach) {
  /** By identity. */
  Set<Term> all() {
    Set<Term> late = Collections.newSetFromMap(new IdentityHashMap<>());
    for (Declaration.Function function : program.functions()) {
      Set<Variable> relying = new HashSet<>();
      Predicate<Term> relies =
          term ->
              mayRelyOnFacts(term)
                  || (term instanceof Term.Local(var variable) && relying.contains(variable));
      Terms.forEach(
          function.body(),
          term -> {
            if (term instanceof Term.Let let
                && isLambdaOrAlias(let.value())
                && Terms.any(let.value(), relies)) {
              relying.add(let.binder().variable());
            } else if (term instanceof Term.Lambda
                && Terms.any(term, relies)
                && reach.holdsFunction(function.result())) {
              late.add(term);
            }
          });
    }
    return late;
  }

  private static boolean isLambdaOrAlias(Term value) {
    return Terms.unconverted(value) instanceof Term.Lambda
        || Terms.unconverted(value) instanceof Term.Local;
  }

  private boolean mayRelyOnFacts(Term term) {
    return term instanceof Term.Loop
        || (term instanceof Term.Call call
            && !Contract.of(program.callable(call.function())).requires().isEmpty());
  }
}
