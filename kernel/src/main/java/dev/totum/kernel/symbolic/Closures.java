package dev.totum.kernel.symbolic;

import dev.totum.kernel.core.Term;
import dev.totum.kernel.core.Variable;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** The lambdas that are run where they are applied or handed over, and not where they are built. */
final class Closures {
  private final Callees callees;
  private final Map<Variable, Term.Lambda> deferred = new HashMap<>();
  private final Map<Value, Variable> makers = new HashMap<>();

  Closures(Callees callees) {
    this.callees = callees;
  }

  /** Finds those of a body that is about to be run. */
  void survey(Term body) {
    deferred.putAll(
        Callbacks.deferred(
            body, (callee, position) -> callees.summary(callee).callbacks().containsKey(position)));
  }

  boolean defers(Variable variable) {
    return deferred.containsKey(variable);
  }

  void note(Variable variable, Value closure) {
    if (defers(variable)) {
      makers.put(closure, variable);
    }
  }

  /**
   * The lambda that a value stands for, while the variables that it captures are in scope. They are
   * not once a run has gone on into a call, but then the lambda was run when it was handed over.
   */
  Optional<Term.Lambda> lambdaOf(Value function, State state) {
    return Optional.ofNullable(makers.get(function))
        .filter(variable -> state.find(variable).filter(function::equals).isPresent())
        .map(deferred::get);
  }
}
