package dev.totum.kernel.effect;

import dev.totum.kernel.core.Binder;
import dev.totum.kernel.core.Declaration;
import dev.totum.kernel.core.Label;
import dev.totum.kernel.core.Span;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.core.Variable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Who can refer to the containers that one function uses. It starts as the best case and is made
 * worse until every function's agrees with those of its callers and callees.
 *
 * <p>A <em>site</em> is a parameter, or stands for a term that makes a new container or a lambda. A
 * lambda counts as a view of all that it captures. An iterator is a view of its source, and also
 * has a site of its own, its <em>cursor</em>.
 */
final class Ownership {
  final Declaration.Function function;

  /** The parameters that the caller may have shared. Of the rest it has the only reference. */
  final Set<Variable> lent = new HashSet<>();

  final Set<Variable> kept = new HashSet<>();

  /** The parameters that the result may be, or be a view of. */
  final Set<Variable> returned = new HashSet<>();

  /** Whether the result may be neither new nor a parameter. */
  boolean returnsShared;

  /** The lambdas that may run after what they capture has been given away. */
  final Set<Term.Lambda> escaping = Collections.newSetFromMap(new IdentityHashMap<>());

  /** What earlier rounds of each loop may have given away. */
  final Map<Label, Map<Variable, Span>> loops = new HashMap<>();

  /** The parameters of loops and joins that {@link Moves} cannot follow. */
  final Set<Variable> givenUp = new HashSet<>();

  /** The parameters that each site has been moved into, while its variables are in scope. */
  final Map<Variable, Set<Variable>> moved = new HashMap<>();

  // The rest is what the latest walk has found.
  final Map<Variable, Set<Variable>> sites = new HashMap<>();
  final Map<Variable, Term.Lambda> lambdas = new LinkedHashMap<>();
  final Set<Variable> cursors = new HashSet<>();
  final Map<Variable, Term> types = new HashMap<>();

  /** For a variable that holds the keys, values or entries of a map, the type of that map. */
  final Map<Variable, Term> mapsViewed = new HashMap<>();

  final List<Step> steps = new ArrayList<>();

  /** The types at which values of a type variable, or of an opaque supertype, are looked into. */
  final Set<Term> exposed = new LinkedHashSet<>();

  /** For the site of each of the {@link Nests}, that of its elements. */
  final Map<Variable, Variable> nests = new HashMap<>();

  private final IdentityHashMap<Term, Variable> made = new IdentityHashMap<>();

  Ownership(Declaration.Function function) {
    this.function = function;
    if (!function.internal()) {
      function.parameters().forEach(parameter -> lent.add(parameter.variable()));
    }
    // The host may compute a function without parameters once, as it does a constant.
    returnsShared = function.parameters().isEmpty();
  }

  /** Grows whenever anything is made worse. */
  int version() {
    return lent.size()
        + kept.size()
        + returned.size()
        + (returnsShared ? 1 : 0)
        + escaping.size()
        + givenUp.size()
        + loops.values().stream().mapToInt(Map::size).sum();
  }

  Variable site(Term maker) {
    return made.computeIfAbsent(maker, key -> Variable.temporary());
  }

  Set<Variable> sitesOf(@Nullable Variable variable) {
    return sites.getOrDefault(variable, Set.of());
  }

  /** The sites of the elements of those that are nests. */
  Set<Variable> elementsOf(Set<Variable> containers) {
    Set<Variable> elements = new HashSet<>();
    containers.stream().map(nests::get).filter(Objects::nonNull).forEach(elements::add);
    return elements;
  }

  /** Some sites, and those that the same containers had before they were moved. */
  Set<Variable> withOrigins(Set<Variable> written) {
    Set<Variable> all = new HashSet<>(written);
    for (int known = 0; known < all.size(); ) {
      known = all.size();
      moved.forEach(
          (site, parameters) -> {
            if (!Collections.disjoint(parameters, all)) {
              all.add(site);
            }
          });
    }
    return all;
  }

  /** The position of a site among the parameters, or -1. */
  int position(Variable site) {
    return function.parameters().stream().map(Binder::variable).toList().indexOf(site);
  }
}
