package dev.totum.kernel.proof;

import dev.totum.kernel.core.Binder;
import dev.totum.kernel.core.Contract;
import dev.totum.kernel.core.Declaration;
import dev.totum.kernel.core.Frozen;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.core.Terms;
import dev.totum.kernel.effect.Effects;
import dev.totum.kernel.effect.Writes;
import dev.totum.kernel.logic.Behaviour;
import dev.totum.kernel.logic.Behaviours;
import dev.totum.kernel.logic.Head;
import dev.totum.kernel.logic.Node;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The logic takes containers as fixed. So what a path knows of a function that reads one is about
 * the contents at that place, and must not outlive a write.
 */
record Staleness(Behaviours behaviours, Effects effects) {
  /** Forgets what any of the calls in a term may make untrue. */
  void afterAll(Term code, Declaration.Function function, Path path) {
    if (hasReading(path)) {
      after(effects.within(code), function, path);
    }
  }

  /** Forgets what need not hold any more when a lambda runs. */
  void inside(Term.Lambda lambda, Declaration.Function function, Path path) {
    if (effects.mayRunAfterHostWrites(lambda)) {
      forget(Set.of(), path);
    }
    after(effects.before(lambda), function, path);
    afterAll(lambda.body(), function, path);
  }

  /** An index that is inferred for a call could carry an old reading past the call's writes. */
  void beforeInferring(Term step, Path path) {
    if (!effects.at(step).isEmpty()) {
      forgetIndices(path);
    }
  }

  private void after(Writes writes, Declaration.Function function, Path path) {
    if (writes.isEmpty()) {
      return;
    }
    boolean sparesArguments =
        function.parameters().stream().noneMatch(each -> writes.mayReach(each.variable()));
    forget(sparesArguments ? path.given : Set.of(), path);
  }

  private void forget(Set<Node> spared, Path path) {
    path.facts.removeIf(fact -> !spared.contains(fact) && reads(fact));
    path.shown.removeIf(fact -> !spared.contains(fact) && reads(fact));
    forgetIndices(path);
  }

  private void forgetIndices(Path path) {
    path.indices.values().removeIf(indices -> indices.stream().anyMatch(this::reads));
    path.schemes.keySet().retainAll(path.indices.keySet());
  }

  private boolean hasReading(Path path) {
    return path.facts.stream().anyMatch(this::reads)
        || path.indices.values().stream().flatMap(List::stream).anyMatch(this::reads);
  }

  private boolean reads(Node node) {
    return node.has(
        part ->
            switch (part.head()) {
              case Head.Call call -> behaviours.reads(call.function());
              case Head.Defined defined -> behaviours.reads(defined.call().function());
              case Head.Apply apply -> true;
              default -> false;
            });
  }

  /** Whether a condition on components could cease to hold once the value has been built. */
  boolean mayLapse(Contract.Clause clause, Declaration.Constructor constructor) {
    List<Term.Local> changeable =
        IntStream.range(0, constructor.fields().size())
            .filter(field -> canChange(constructor, field))
            .mapToObj(constructor.fields()::get)
            .map(Binder::use)
            .toList();
    return clause
        .proposition()
        .terms()
        .anyMatch(
            term ->
                behaviours.ofStep(term).has(Behaviour.Trait.READS)
                    && changeable.stream().anyMatch(field -> Terms.mentions(term, field)));
  }

  private boolean canChange(Declaration.Constructor constructor, int field) {
    Term type = constructor.fields().get(field).type();
    return (Frozen.holds(constructor, field) && type instanceof Term.NamedType copy)
        ? copy.arguments().stream().anyMatch(effects::holdsContainer)
        : effects.holdsContainer(type);
  }
}
