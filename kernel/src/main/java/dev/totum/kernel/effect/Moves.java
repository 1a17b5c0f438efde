package dev.totum.kernel.effect;

import dev.totum.kernel.core.Binder;
import dev.totum.kernel.core.Span;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.core.Variable;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * Follows the containers that a loop carries from round to round, such as a buffer that it now and
 * then replaces.
 *
 * <p>A parameter of a loop or of a join has a site of its own if every value is <em>moved</em> into
 * it: nothing else has got hold of the value, and no older variable that holds it is used again.
 * Where that turns out false, the parameter is given up.
 */
record Moves(Containers containers, Ownership owner, Escapes escapes) {
  /** Gives the sites of a parameter at the start of a round, once its first value has escaped. */
  Set<Variable> start(Binder parameter) {
    if (!isFollowed(parameter)) {
      return Set.of();
    }
    escapes.renew(parameter.variable());
    return Set.of(parameter.variable());
  }

  /** Takes the first value of a parameter, whose old variables may still be in scope. */
  void enter(Binder parameter, Set<Variable> sites, Span loop) {
    take(parameter, sites, 0, loop);
    if (isFollowed(parameter)) {
      noteMove(sites, parameter);
    }
  }

  /**
   * Moves values that have not escaped on their own paths into the parameter of a join, if that
   * helps: one path may have handed on what another still owns.
   */
  boolean meet(Binder parameter, List<Set<Variable>> values) {
    Set<Variable> sites = new LinkedHashSet<>();
    values.forEach(sites::addAll);
    if (!isFollowed(parameter)
        || Collections.disjoint(sites, escapes.current().keySet())
        || !sites.stream().allMatch(this::isLocal)) {
      return false;
    }
    escapes.add(sites, Span.NONE);
    noteMove(sites, parameter);
    return true;
  }

  /** Takes a later value. If it was made since the loop began, its variables end with the round. */
  void take(Binder parameter, Set<Variable> sites, int since, Span loop) {
    if (isFollowed(parameter)
        && (sites.isEmpty() || !sites.stream().allMatch(site -> isMovable(site, since)))) {
      owner.givenUp.add(parameter.variable());
    }
    escapes.add(sites, loop);
  }

  /** Notes the use of a variable, which must not hold what has been moved away. */
  void use(Set<Variable> sites) {
    for (Variable site : sites) {
      if (owner.moved.containsKey(site) && escapes.current().containsKey(site)) {
        owner.givenUp.addAll(owner.moved.get(site));
      }
    }
  }

  private boolean isMovable(Variable site, int since) {
    return !escapes.current().containsKey(site) && escapes.birth(site) >= since && isLocal(site);
  }

  /** A caller still has a parameter, and a nest its elements. */
  private boolean isLocal(Variable site) {
    return owner.position(site) < 0 && !owner.nests.containsValue(site);
  }

  private void noteMove(Set<Variable> sites, Binder parameter) {
    for (Variable site : sites) {
      owner.moved.computeIfAbsent(site, key -> new HashSet<>()).add(parameter.variable());
    }
  }

  private boolean isFollowed(Binder parameter) {
    Term type = parameter.type();
    return containers.isContainer(type)
        && !containers.isStream(type)
        && !containers.isIterator(type)
        && !owner.givenUp.contains(parameter.variable());
  }
}
