package dev.totum.kernel.symbolic;

import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.core.Terms;
import dev.totum.kernel.core.Variable;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;

/** Finds the function values that are only called, or handed to functions that only call them. */
public final class Callbacks {
  /** It gives its argument back, and so is no use of that if the result is dropped. */
  private static final String NULL_TEST = "java.util.Objects#requireNonNull(java.lang.Object)";

  private Callbacks() {}

  /**
   * Those among some variables that a body uses in no other way than as an argument where {@code
   * accepts} allows it or, if {@code applied}, as the function of an application. In that case any
   * use inside a lambda counts as another way, since the lambda may be kept.
   */
  public static Set<Variable> confined(
      Term body, Set<Variable> variables, boolean applied, BiPredicate<Name, Integer> accepts) {
    Map<Variable, Integer> otherUses = new HashMap<>();
    Set<Variable> kept = new HashSet<>();
    Map<Variable, Variable> nullTests = new HashMap<>();
    Terms.forEach(
        body,
        term -> {
          if (term instanceof Term.Local local) {
            otherUses.merge(local.variable(), 1, Integer::sum);
          } else if (term instanceof Term.Let let
              && let.value() instanceof Term.Call call
              && call.function().id().startsWith(NULL_TEST)) {
            variable(call.arguments().getLast())
                .ifPresent(tested -> nullTests.put(let.binder().variable(), tested));
          } else if (applied && term instanceof Term.Apply apply) {
            variable(apply.function())
                .ifPresent(variable -> otherUses.merge(variable, -1, Integer::sum));
          } else if (term instanceof Term.Call call) {
            for (int i = 0; i < call.arguments().size(); i++) {
              Optional<Variable> argument =
                  variable(call.arguments().get(i)).filter(variables::contains);
              if (argument.isPresent() && accepts.test(call.function(), i)) {
                otherUses.merge(argument.get(), -1, Integer::sum);
              }
            }
          } else if (applied && term instanceof Term.Lambda lambda) {
            Terms.forEach(lambda.body(), inner -> variable(inner).ifPresent(kept::add));
          } else if (term instanceof Term.Implied(var call)) {
            // The host may keep what it passes, as when it sets the field of an enum constant.
            call.arguments().forEach(argument -> variable(argument).ifPresent(kept::add));
          }
        });
    nullTests.keySet().removeAll(otherUses.keySet());
    nullTests.values().forEach(tested -> otherUses.merge(tested, -1, Integer::sum));
    return variables.stream()
        .filter(variable -> otherUses.getOrDefault(variable, 0) == 0 && !kept.contains(variable))
        .collect(Collectors.toSet());
  }

  /** The lambdas of a body that need be run only as their receivers' summaries say. */
  static Map<Variable, Term.Lambda> deferred(Term body, BiPredicate<Name, Integer> accepts) {
    Map<Variable, Term.Lambda> lambdas = new HashMap<>();
    Terms.forEach(
        body,
        term -> {
          if (term instanceof Term.Let let
              && Terms.unconverted(let.value()) instanceof Term.Lambda lambda) {
            lambdas.put(let.binder().variable(), lambda);
          }
        });
    if (!lambdas.isEmpty()) {
      lambdas.keySet().retainAll(confined(body, lambdas.keySet(), false, accepts));
    }
    return lambdas;
  }

  static Optional<Variable> variable(Term term) {
    return Terms.unconverted(term) instanceof Term.Local local
        ? Optional.of(local.variable())
        : Optional.empty();
  }
}
