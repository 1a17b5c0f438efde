package dev.totum.kernel.effect;

import dev.totum.kernel.core.Span;
import dev.totum.kernel.core.Variable;
import dev.totum.kernel.problem.EffectProblem;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** The sites that have been given away on the way to one place, and where each first was. */
final class Escapes {
  private final Ownership owner;

  /** Never changed, so that it can be kept for another path. */
  private Map<Variable, Span> current = Map.of();

  /** Every escape on every path so far, for handlers, which any of them may come before. */
  private final List<Map.Entry<Variable, Span>> history = new ArrayList<>();

  private final Map<Variable, Integer> births = new HashMap<>();
  private int renewals;

  Escapes(Ownership owner) {
    this.owner = owner;
  }

  Map<Variable, Span> current() {
    return current;
  }

  void resume(Map<Variable, Span> earlier) {
    current = earlier;
  }

  void include(Map<Variable, Span> other) {
    other.forEach((site, span) -> add(Set.of(site), span));
  }

  void add(Set<Variable> sites, Span span) {
    for (Variable site : sites) {
      if (!current.containsKey(site)) {
        Map<Variable, Span> more = new LinkedHashMap<>(current);
        more.put(site, span);
        current = more;
        history.add(Map.entry(site, span));
        if (owner.position(site) >= 0) {
          owner.kept.add(site);
        }
      }
    }
    checkLambdas(sites);
  }

  /** For values that are taken to be different containers from here on, if they may not be. */
  void addRepeated(List<Set<Variable>> values, Span span) {
    Set<Variable> seen = new HashSet<>();
    for (Set<Variable> sites : values) {
      if (!Collections.disjoint(seen, sites)) {
        add(sites, span);
      }
      seen.addAll(sites);
    }
  }

  /** A site in a loop stands for the container of this round, which no older variable can hold. */
  void renew(Variable site) {
    births.put(site, renewals++);
    if (current.containsKey(site)) {
      Map<Variable, Span> fewer = new LinkedHashMap<>(current);
      fewer.remove(site);
      current = fewer;
    }
  }

  /** A lambda that may run now, after a site of its own has escaped, cannot count on owning it. */
  void checkLambdas(Set<Variable> sites) {
    if (sites.stream().anyMatch(current::containsKey)) {
      sites.stream().map(owner.lambdas::get).filter(Objects::nonNull).forEach(owner.escaping::add);
    }
  }

  /** When a site last came to stand for a new container, or -1. */
  int birth(Variable site) {
    return births.getOrDefault(site, -1);
  }

  int nextBirth() {
    return renewals;
  }

  int moment() {
    return history.size();
  }

  Map<Variable, Span> since(int moment) {
    Map<Variable, Span> since = new LinkedHashMap<>();
    history
        .subList(moment, history.size())
        .forEach(entry -> since.putIfAbsent(entry.getKey(), entry.getValue()));
    return since;
  }

  Access access(Set<Variable> sites) {
    checkLambdas(sites);
    if (sites.isEmpty()) {
      return new Access(sites, new EffectProblem.Sharing.Found());
    }
    return new Access(
        sites,
        sites.stream()
            .map(current::get)
            .filter(Objects::nonNull)
            .findFirst()
            .map(EffectProblem.Sharing.Kept::new)
            .orElse(null));
  }
}
