package dev.totum.kernel.effect;

import dev.totum.kernel.core.Binder;
import dev.totum.kernel.core.Declaration;
import dev.totum.kernel.core.Program;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.core.Terms;
import dev.totum.kernel.core.Variable;
import dev.totum.kernel.effect.Summary.Footprint;
import dev.totum.kernel.problem.EffectProblem;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Refuses a callback of a stream that the host runs, if it may write its source or a shared
 * collection. A stream's type does not say what it is walking, and that might grow for as long as
 * it is walked.
 *
 * @param byLambdas what a call of an unknown function value may write
 */
record StreamCallbacks(
    Program program, Containers containers, Reach reach, Summary summary, Set<Write> byLambdas) {
  void check() {
    for (Footprint footprint : summary.footprints) {
      if (footprint.applies()
          && footprint.step().term() instanceof Term.Call call
          && program.callable(call.function()) instanceof Declaration.External callee
          && containers.runsStream(callee)) {
        Stream<Set<Write>> byCallbacks =
            IntStream.range(0, call.arguments().size())
                .filter(i -> isCallback(callee.parameters().get(i)))
                .mapToObj(i -> writesOf(footprint.step().arguments().get(i)));
        Stream<Term> shared =
            Stream.concat(byCallbacks, Stream.of(writesOfOverrides(call)))
                .flatMap(Collection::stream)
                .filter(write -> !write.advances())
                .map(Write::container);
        Stream.concat(shared, ownSourcesWritten(callee, footprint.step().arguments()))
            .filter(containers::canGrow)
            .findFirst()
            .ifPresent(
                container ->
                    summary.problems.putIfAbsent(
                        call.span(), new EffectProblem.GrowsUnderStream(call.span(), container)));
      }
    }
  }

  /**
   * The last operation keeps no callback, so what that captures may still be the function's own.
   */
  private Stream<Term> ownSourcesWritten(Declaration.External callee, List<Access> arguments) {
    Set<Variable> sources = new HashSet<>();
    List<Access> callbacks = new ArrayList<>();
    for (int i = 0; i < arguments.size(); i++) {
      Binder parameter = callee.parameters().get(i);
      if (containers.isStream(parameter.type())) {
        sources.addAll(arguments.get(i).sites());
      } else if (isCallback(parameter)) {
        callbacks.add(arguments.get(i));
      }
    }
    Ownership owner = summary.owner;
    return callbacks.stream()
        .filter(callback -> writesSites(callback, sources))
        .flatMap(this::lambdasOf)
        .flatMap(lambda -> FreeVariables.of(lambda).stream())
        .filter(captured -> !Collections.disjoint(owner.sitesOf(captured), sources))
        .map(captured -> owner.types.getOrDefault(captured, Containers.ANY))
        .filter(type -> !containers.isStream(type));
  }

  /** Whether a callback writes one of some sites that have not escaped. */
  boolean writesSites(Access callback, Set<Variable> sites) {
    Set<Term> inside = Collections.newSetFromMap(new IdentityHashMap<>());
    lambdasOf(callback).forEach(lambda -> Terms.forEach(lambda, inside::add));
    return summary.footprints.stream()
        .anyMatch(
            each ->
                inside.contains(each.step().term()) && !Collections.disjoint(each.sites(), sites));
  }

  private Stream<Term.Lambda> lambdasOf(Access callback) {
    return callback.sites().stream().map(summary.owner.lambdas::get).filter(Objects::nonNull);
  }

  /** A stage such as distinct calls the elements' methods, which shows as calls at its place. */
  private Set<Write> writesOfOverrides(Term.Call stage) {
    Set<Write> writes = new LinkedHashSet<>();
    for (Footprint footprint : summary.footprints) {
      if (footprint.step().inLambda()
          && footprint.step().term() instanceof Term.Call call
          && call.span().equals(stage.span())
          && program.callable(call.function()) instanceof Declaration.Function) {
        writes.addAll(footprint.shared());
        if (footprint.applied() == Summary.Applied.ANY) {
          writes.addAll(byLambdas);
        }
      }
    }
    return writes;
  }

  boolean isCallback(Binder parameter) {
    return !parameter.bindsType()
        && reach.isFunction(parameter.type())
        && !containers.isStream(parameter.type());
  }

  /** Its writes to shared containers. */
  Set<Write> writesOf(Access callback) {
    Set<Term> inside = Collections.newSetFromMap(new IdentityHashMap<>());
    Set<Write> writes = new LinkedHashSet<>();
    // Besides a lambda and what it captures, these may be the other arm of a conditional.
    Set<Variable> unknown = new HashSet<>(callback.sites());
    for (Variable site : callback.sites()) {
      Term.Lambda lambda = summary.owner.lambdas.get(site);
      if (lambda != null) {
        Terms.forEach(lambda, inside::add);
        unknown.remove(site);
        FreeVariables.of(lambda).stream()
            .filter(
                captured ->
                    !reach.isFunction(summary.owner.types.getOrDefault(captured, Containers.ANY)))
            .map(summary.owner::sitesOf)
            .forEach(unknown::removeAll);
      }
    }
    boolean isKnown = !inside.isEmpty() && unknown.isEmpty();
    for (Footprint footprint : summary.footprints) {
      if (inside.contains(footprint.step().term())) {
        writes.addAll(footprint.shared());
        isKnown &= footprint.applied() != Summary.Applied.ANY;
      }
    }
    if (!isKnown) {
      writes.addAll(byLambdas);
    }
    return writes;
  }
}
