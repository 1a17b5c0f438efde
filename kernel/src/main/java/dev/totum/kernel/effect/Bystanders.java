package dev.totum.kernel.effect;

import dev.totum.kernel.core.Declaration;
import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.core.Terms;
import dev.totum.kernel.core.Variable;
import dev.totum.kernel.effect.Summary.Footprint;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds the shared writes of other functions that a function or its lambdas may meet. */
final class Bystanders {
  private final Map<Name, Set<Name>> callees = new HashMap<>();
  private final Set<Name> runByHost = new HashSet<>();
  private final Set<Write> byRoamingLambdas = new LinkedHashSet<>();
  private final Map<Name, Set<Write>> byLentLambdas = new HashMap<>();
  private final Set<Write> byAppliers = new LinkedHashSet<>();
  private final Map<Name, Set<Write>> byCallers = new HashMap<>();

  Bystanders(Collection<Summary> summaries) {
    summaries.forEach(summary -> link(summary.owner.function));
    summaries.forEach(this::note);
  }

  /**
   * What a call of an unknown function value may write. A lambda that does not escape travels only
   * as an argument, so only its own function and the callees of that can be handed it.
   */
  Set<Write> ofLambdasRunBy(Name function) {
    return union(byRoamingLambdas, byLentLambdas.getOrDefault(function, Set.of()));
  }

  /**
   * What may be written after a function has given a lambda away. A call from the host that neither
   * builds the lambda nor runs any is no different from the host's own code.
   */
  Set<Write> ofAnyoneAfter(Name function) {
    return union(byAppliers, byCallers.getOrDefault(function, Set.of()));
  }

  private void link(Declaration.Function caller) {
    Set<Name> called = new HashSet<>();
    callees.put(caller.name(), called);
    Terms.forEach(
        caller.body(),
        term -> {
          if (term instanceof Term.Call call) {
            called.add(call.function());
          } else if (term instanceof Term.Implied implied) {
            runByHost.add(implied.call().function());
          }
        });
  }

  private void note(Summary summary) {
    List<Footprint> writing =
        summary.footprints.stream().filter(each -> !each.shared().isEmpty()).toList();
    Set<Term> roaming = writing.isEmpty() ? Set.of() : insideRoamingLambdas(summary.owner);
    Name function = summary.owner.function.name();
    for (Footprint footprint : writing) {
      // Another call of the same function may meet these, and have other types for its variables.
      List<Write> writes =
          footprint.shared().stream().map(write -> write.covariantIf(true)).toList();
      if (roaming.contains(footprint.step().term())) {
        byRoamingLambdas.addAll(writes);
      } else if (footprint.step().inLambda()) {
        spread(writes, function, byLentLambdas);
      }
      if (footprint.step().inLambda() || summary.applied != Summary.Applied.NONE) {
        byAppliers.addAll(writes);
      } else {
        spread(writes, function, byCallers);
      }
    }
  }

  /**
   * The host may keep what a constructor makes, in a field. A lambda that is passed nowhere stands
   * for one of the host's.
   */
  private Set<Term> insideRoamingLambdas(Ownership owner) {
    Set<Variable> passed = new HashSet<>();
    owner.steps.forEach(step -> step.arguments().forEach(each -> passed.addAll(each.sites())));
    Set<Term> inside = Collections.newSetFromMap(new IdentityHashMap<>());
    owner.lambdas.forEach(
        (site, lambda) -> {
          if (owner.escaping.contains(lambda)
              || !passed.contains(site)
              || runByHost.contains(owner.function.name())) {
            Terms.forEach(lambda, inside::add);
          }
        });
    return inside;
  }

  /** Notes writes for a function and for all that it calls, directly or not. */
  private void spread(List<Write> writes, Name from, Map<Name, Set<Write>> noted) {
    Deque<Name> pending = new ArrayDeque<>(List.of(from));
    while (!pending.isEmpty()) {
      Name next = pending.pop();
      if (noted.computeIfAbsent(next, name -> new LinkedHashSet<>()).addAll(writes)) {
        pending.addAll(callees.getOrDefault(next, Set.of()));
      }
    }
  }

  private static Set<Write> union(Set<Write> one, Set<Write> other) {
    if (other.isEmpty()) {
      return one;
    }
    Set<Write> both = new LinkedHashSet<>(one);
    both.addAll(other);
    return both;
  }
}
