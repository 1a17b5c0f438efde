package dev.totum.kernel.effect;

import dev.totum.kernel.core.Binder;
import dev.totum.kernel.core.Declaration;
import dev.totum.kernel.core.Model.Use;
import dev.totum.kernel.core.Program;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.core.Terms;
import dev.totum.kernel.core.TypeSubstitution;
import dev.totum.kernel.core.Variable;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;

/**
 * Recognises collections of collections that a function builds by itself, such as a map of lists.
 *
 * <p>While such a <em>nest</em> is given only collections that are made for it on the spot, and
 * gives them out only as the results of calls, nothing else can refer to them. They share one site,
 * which escapes at any other use of the nest.
 */
final class Nests {
  private final Program program;
  private final Containers containers;
  private final Ownership owner;
  private final Map<Variable, Integer> uses = new HashMap<>();
  private final Set<Variable> made = new HashSet<>();

  Nests(Program program, Containers containers, Ownership owner) {
    this.program = program;
    this.containers = containers;
    this.owner = owner;
  }

  /** Whether a call makes a nest, which is empty. */
  boolean startsOne(Term.Call call, Declaration.External callee) {
    return TypeSubstitution.of(callee.parameters(), call.arguments()).apply(callee.result())
            instanceof Term.NamedType type
        && !type.arguments().isEmpty()
        && isCollection(type)
        && isCollection(type.arguments().getLast())
        && callee.model().uses().values().stream().allMatch(Set::isEmpty)
        && Terms.types(callee.parameters()).stream().noneMatch(containers::isContainer);
  }

  /** The position of the argument that is a nest, if the call leaves it one. */
  OptionalInt keptIntact(Term.Call call, Declaration.External callee) {
    int receiver = (int) callee.parameters().stream().takeWhile(Binder::bindsType).count();
    if (receiver == call.arguments().size()
        || owner.elementsOf(sitesOf(call.arguments().get(receiver))).isEmpty()
        || !callee.model().known()
        || !(element(callee, receiver) instanceof Term.Local element)
        || !(callee.result() instanceof Term.ScalarType || callee.result().equals(element))
        || !Set.of(Use.WRITE, Use.WALK).containsAll(usesOf(callee, receiver))) {
      return OptionalInt.empty();
    }
    for (int i = receiver + 1; i < call.arguments().size(); i++) {
      if (!isHarmless(call.arguments().get(i), callee, i, element)) {
        return OptionalInt.empty();
      }
    }
    return OptionalInt.of(receiver);
  }

  private boolean isHarmless(Term argument, Declaration.External callee, int index, Term element) {
    Term type = callee.parameters().get(index).type();
    Set<Use> use = usesOf(callee, index);
    if (type.equals(element)) {
      return use.equals(Set.of(Use.KEEP)) && isMadeForThis(argument);
    }
    Optional<Term.Pi> callback = program.arrow(type);
    if (callback.isEmpty()) {
      return !Terms.mentions(type, element)
          && (use.isEmpty() || (use.equals(Set.of(Use.KEEP)) && type instanceof Term.Local));
    }
    Set<Variable> sites = sitesOf(argument);
    Term.Lambda lambda = sites.size() == 1 ? owner.lambdas.get(sites.iterator().next()) : null;
    return lambda != null
        && use.equals(Set.of(Use.ELEMENTS))
        && Terms.types(callback.get().parameters()).stream()
            .noneMatch(given -> Terms.mentions(given, element))
        && givesNew(lambda);
  }

  private boolean givesNew(Term.Lambda lambda) {
    Term rest = lambda.body();
    Set<Variable> own = new HashSet<>();
    while (rest instanceof Term.Let let) {
      own.add(let.binder().variable());
      rest = let.body();
    }
    return Terms.unconverted(rest) instanceof Term.Local result
        ? own.contains(result.variable()) && isMadeForThis(rest)
        : isNew(rest);
  }

  /** Whether it is a new collection, and this its only use. */
  private boolean isMadeForThis(Term value) {
    if (uses.isEmpty()) {
      Terms.forEach(owner.function.body(), this::count);
    }
    return Terms.unconverted(value) instanceof Term.Local(var variable)
        && made.contains(variable)
        && uses.getOrDefault(variable, 0) == 1;
  }

  private void count(Term term) {
    if (term instanceof Term.Local local) {
      uses.merge(local.variable(), 1, Integer::sum);
    } else if (term instanceof Term.Let let && isNew(let.value()) && isUsedAtOnce(let)) {
      made.add(let.binder().variable());
    }
  }

  /** A use further on might lie in a loop or in a lambda, and so be many. */
  private static boolean isUsedAtOnce(Term.Let let) {
    Term next =
        Terms.unconverted(let.body() instanceof Term.Let other ? other.value() : let.body());
    return (next instanceof Term.Call call ? call.arguments() : List.of(next))
        .stream().map(Terms::unconverted).anyMatch(let.binder().use()::equals);
  }

  private boolean isNew(Term value) {
    return Terms.unconverted(value) instanceof Term.Call call
        && program.callable(call.function()) instanceof Declaration.External callee
        && callee.model().fresh()
        && callee.model().uses().values().stream().noneMatch(use -> use.contains(Use.VIEW));
  }

  private boolean isCollection(Term type) {
    return containers.isContainer(type)
        && containers.canGrow(type)
        && !containers.isStream(type)
        && !containers.isIterator(type);
  }

  /** The type of the elements of a parameter, or of its values if it is a map. */
  private Term element(Declaration.External callee, int index) {
    return callee.parameters().get(index).type() instanceof Term.NamedType type
            && !type.arguments().isEmpty()
        ? type.arguments().getLast()
        : Containers.ANY;
  }

  private Set<Variable> sitesOf(Term term) {
    return Terms.unconverted(term) instanceof Term.Local local
        ? owner.sitesOf(local.variable())
        : Set.of();
  }

  private static Set<Use> usesOf(Declaration.External callee, int index) {
    return callee.model().usesOf(callee.parameters().get(index).variable());
  }
}
