package dev.totum.kernel.effect;

import dev.totum.kernel.core.Contract;
import dev.totum.kernel.core.Declaration;
import dev.totum.kernel.core.Program;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.core.Terms;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;

/**
 * Finds the lambdas that the host may run after their function has returned and the host has
 * changed a container, and that could then go wrong. A call that asks nothing of its arguments
 * cannot, since it ends on any.
 */
record LateLambdas(Program program, Reach reach) {
  /** By identity. */
  Set<Term> all() {
    Set<Term> late = Collections.newSetFromMap(new IdentityHashMap<>());
    for (Declaration.Function function : program.functions()) {
      Terms.forEach(
          function.body(),
          term -> {
            if (term instanceof Term.Lambda
                && Terms.any(term, this::mayRelyOnFacts)
                && mayReturnFunction(function)) {
              late.add(term);
            }
          });
    }
    return late;
  }

  boolean mayReturnFunction(Declaration.Function function) {
    return reach.from(function.result()).stream().anyMatch(reach::isFunction);
  }

  private boolean mayRelyOnFacts(Term term) {
    return term instanceof Term.Loop
        || (term instanceof Term.Call call
            && !Contract.of(program.callable(call.function())).requires().isEmpty());
  }
}
