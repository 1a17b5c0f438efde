package dev.totum.kernel.symbolic;

import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.core.Terms;
import dev.totum.kernel.core.Variable;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;

/** Finds the function values that are only called, or handed to functions that only call them. */
public final class Callbacks {
  /** It gives its argument back, and so is no use of that if the result is dropped. */
  private static final String NULL_TEST = "java.util.Objects#requireNonNull(java.lang.Object)";

  private final Term body;
  private final Map<Variable, Variable> aliases = new HashMap<>();
  private final Map<Variable, Term.Lambda> lambdas = new HashMap<>();

  private Callbacks(Term body) {
    this.body = body;
    Terms.forEach(
        body,
        term -> {
          if (term instanceof Term.Let let) {
            variable(let.value()).ifPresent(same -> aliases.put(let.binder().variable(), same));
            if (Terms.unconverted(let.value()) instanceof Term.Lambda lambda) {
              lambdas.put(let.binder().variable(), lambda);
            }
          }
        });
  }

  /**
   * Those among some parameters that a body only applies, or passes where {@code accepts} allows.
   * It may do so inside a lambda only if that lambda is not kept either.
   */
  public static Set<Variable> confined(
      Term body, Set<Variable> parameters, BiPredicate<Name, Integer> accepts) {
    Callbacks uses = new Callbacks(body);
    Set<Variable> confined = new HashSet<>(parameters);
    confined.addAll(uses.lambdas.keySet());
    confined = uses.onlyCalled(confined, accepts);
    boolean changed = true;
    while (changed) {
      changed = confined.removeAll(uses.inLambdasOtherThan(confined));
    }
    confined.retainAll(parameters);
    return confined;
  }

  /** The lambdas of a body that need be run only where they are applied or handed over. */
  static Map<Variable, Term.Lambda> deferred(Term body, BiPredicate<Name, Integer> accepts) {
    Callbacks uses = new Callbacks(body);
    if (!uses.lambdas.isEmpty()) {
      uses.lambdas.keySet().retainAll(uses.onlyCalled(uses.lambdas.keySet(), accepts));
    }
    return uses.lambdas;
  }

  private Set<Variable> onlyCalled(Set<Variable> functions, BiPredicate<Name, Integer> accepts) {
    Map<Variable, Integer> otherUses = new HashMap<>();
    Map<Variable, Variable> nullTests = new HashMap<>();
    Set<Variable> kept = new HashSet<>();
    Terms.forEach(
        body,
        term -> {
          switch (term) {
            case Term.Local local -> count(local, 1, otherUses);
            case Term.Let let -> {
              count(let.value(), -1, otherUses);
              if (let.value() instanceof Term.Call call
                  && call.function().id().startsWith(NULL_TEST)) {
                variable(call.arguments().getLast())
                    .ifPresent(tested -> nullTests.put(let.binder().variable(), tested));
              }
            }
            case Term.Apply apply -> count(apply.function(), -1, otherUses);
            case Term.Call call -> {
              for (int i = 0; i < call.arguments().size(); i++) {
                Term argument = call.arguments().get(i);
                if (variable(argument).filter(functions::contains).isPresent()
                    && accepts.test(call.function(), i)) {
                  count(argument, -1, otherUses);
                }
              }
            }
            // The host may keep what it passes, as when it sets the field of an enum constant.
            case Term.Implied(var call) ->
                call.arguments().forEach(argument -> variable(argument).ifPresent(kept::add));
            default -> {}
          }
        });
    nullTests.keySet().removeAll(otherUses.keySet());
    nullTests.values().forEach(tested -> otherUses.merge(tested, -1, Integer::sum));
    return functions.stream()
        .filter(function -> otherUses.getOrDefault(function, 0) == 0 && !kept.contains(function))
        .collect(Collectors.toCollection(HashSet::new));
  }

  private void count(Term term, int uses, Map<Variable, Integer> counts) {
    variable(term).ifPresent(variable -> counts.merge(variable, uses, Integer::sum));
  }

  private Set<Variable> inLambdasOtherThan(Set<Variable> confined) {
    Set<Term> harmless = Collections.newSetFromMap(new IdentityHashMap<>());
    confined.stream().filter(lambdas::containsKey).map(lambdas::get).forEach(harmless::add);
    Set<Variable> mentioned = new HashSet<>();
    Terms.forEach(
        body,
        term -> {
          if (term instanceof Term.Lambda lambda && !harmless.contains(lambda)) {
            Terms.forEach(lambda.body(), inner -> variable(inner).ifPresent(mentioned::add));
          }
        });
    return mentioned;
  }

  /** The first variable that held what a term names. */
  private Optional<Variable> variable(Term term) {
    return Terms.unconverted(term) instanceof Term.Local(var variable)
        ? Optional.of(aliases.getOrDefault(variable, variable))
        : Optional.empty();
  }
}
