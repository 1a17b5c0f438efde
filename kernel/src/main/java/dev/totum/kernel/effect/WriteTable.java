package dev.totum.kernel.effect;

import dev.totum.kernel.core.Span;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.core.Terms;
import dev.totum.kernel.core.Variable;
import dev.totum.kernel.effect.Summary.Footprint;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What each call may write, and what may be written before each lambda runs. */
final class WriteTable {
  private final Containers containers;
  private final Reach reach;
  private final IdentityHashMap<Term, Writes> writes = new IdentityHashMap<>();
  private final IdentityHashMap<Term, Writes> byCallbacks = new IdentityHashMap<>();
  private final IdentityHashMap<Term, Writes> byOverrides = new IdentityHashMap<>();

  WriteTable(Containers containers, Reach reach) {
    this.containers = containers;
    this.reach = reach;
  }

  boolean isEmpty() {
    return writes.isEmpty();
  }

  Writes at(Term term) {
    return writes.getOrDefault(term, Writes.NONE);
  }

  Writes ofCallbacks(Term.Call call) {
    return byCallbacks.getOrDefault(call, Writes.NONE);
  }

  Writes ofOverrides(Term.Call call) {
    return byOverrides.getOrDefault(call, Writes.NONE);
  }

  /** Adds the calls and lambdas of one function. */
  void enter(Summary summary, Set<Write> byLambdas, Set<Write> byAnyone) {
    Ownership owner = summary.owner;
    Set<Variable> written = new HashSet<>();
    Set<Variable> writtenInLambdas = new HashSet<>();
    for (Footprint footprint : summary.footprints) {
      written.addAll(owner.withOrigins(footprint.sites()));
      if (footprint.step().inLambda()) {
        writtenInLambdas.addAll(owner.withOrigins(footprint.sites()));
      }
    }
    for (Footprint footprint : summary.footprints) {
      Set<Variable> sites = owner.withOrigins(footprint.sites());
      for (Access argument : footprint.step().arguments()) {
        if (argument.sites().stream().anyMatch(owner.lambdas::containsKey)) {
          argument.sites().stream().filter(writtenInLambdas::contains).forEach(sites::add);
        }
      }
      Set<Variable> escaped = footprint.step().escaped();
      add(
          footprint.step().term(),
          new Writes.Part(owner, sites, footprint.shared(), escaped, containers, reach));
      if (footprint.applies()) {
        byCallbacks.put(
            footprint.step().term(),
            new Writes(
                List.of(
                    new Writes.Part(
                        owner, writtenInLambdas, byLambdas, escaped, containers, reach))));
        add(
            footprint.step().term(),
            new Writes.Part(owner, Set.of(), byLambdas, escaped, containers, reach));
      }
    }
    enterOverrides(owner);
    Set<Variable> everySite =
        owner.sites.values().stream().flatMap(Set::stream).collect(Collectors.toSet());
    // A lambda that does not escape runs only before its function returns.
    Set<Write> byThis =
        new LinkedHashSet<>(summary.applied == Summary.Applied.NONE ? Set.of() : byLambdas);
    summary.footprints.forEach(footprint -> byThis.addAll(footprint.shared()));
    for (Term.Lambda lambda : owner.lambdas.values()) {
      add(
          lambda,
          owner.escaping.contains(lambda)
              ? new Writes.Part(owner, written, byAnyone, everySite, containers, reach)
              : new Writes.Part(
                  owner, written, byThis, escapedAtAnyCall(owner), containers, reach));
    }
  }

  /** The calls that the host makes by itself have the place of the call that leads to them. */
  private void enterOverrides(Ownership owner) {
    Map<Span, List<Writes.Part>> implied = new HashMap<>();
    Terms.forEach(
        owner.function.body(),
        term -> {
          if (term instanceof Term.Implied(var call) && !at(call).isEmpty()) {
            implied
                .computeIfAbsent(call.span(), span -> new ArrayList<>())
                .addAll(at(call).parts());
          } else if (term instanceof Term.Call call && implied.containsKey(call.span())) {
            byOverrides.put(call, new Writes(implied.get(call.span())));
          }
        });
  }

  private static Set<Variable> escapedAtAnyCall(Ownership owner) {
    return owner.steps.stream()
        .flatMap(step -> step.escaped().stream())
        .collect(Collectors.toSet());
  }

  private void add(Term term, Writes.Part part) {
    writes.merge(
        term,
        new Writes(List.of(part)),
        (one, other) ->
            new Writes(Stream.concat(one.parts().stream(), other.parts().stream()).toList()));
  }
}
