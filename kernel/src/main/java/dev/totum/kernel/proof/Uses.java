package dev.totum.kernel.proof;

import dev.totum.kernel.core.Binder;
import dev.totum.kernel.core.Contract;
import dev.totum.kernel.core.Declaration;
import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Proofs;
import dev.totum.kernel.core.Proposition;
import dev.totum.kernel.core.Span;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.core.TypeSubstitution;
import dev.totum.kernel.logic.Logic;
import dev.totum.kernel.logic.Node;
import dev.totum.kernel.problem.ProofProblem;
import dev.totum.kernel.problem.ProofProblem.Purpose;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Applies the contract of a function or a constructor at one use. */
final class Uses {
  private final Walk walk;
  private final Logic logic;
  private final Path path;
  private Set<Node> arbitrary = Set.of();

  /** Whether all that is required, indices included, has been shown for any data. */
  private boolean met;

  Uses(Walk walk, Path path) {
    this.walk = walk;
    this.logic = walk.logic;
    this.path = path;
  }

  /** Null if the term uses nothing with a contract. */
  @Nullable Instance instance(Term term, Node result) {
    if (term instanceof Term.Construct construct) {
      Declaration source = logic.program().constructor(construct.constructor());
      return Contract.of(source).isEmpty()
          ? null
          : Instance.open(logic, source, walk.meanings.values(construct.fields()), result);
    }
    if (term instanceof Term.Call call
        && !Contract.of(logic.program().callable(call.function())).isEmpty()) {
      Declaration.Callable source = logic.program().callable(call.function());
      List<Node> arguments = walk.meanings.arguments(source.parameters(), call.arguments());
      Instance instance = Instance.open(logic, source, arguments, result);
      if (isAssertion(instance)) {
        requireSameTypes(instance, call, source);
        instance.settle(byName(instance));
      }
      return instance;
    }
    return null;
  }

  /** An assertion stands in the scope of the function's own implicit variables. */
  private Map<Node, Node> byName(Instance instance) {
    Map<Node, Node> chosen = new HashMap<>();
    for (int i = 0; i < instance.implicits.size(); i++) {
      Node known = path.implicits.get(name(instance, i));
      if (known != null) {
        chosen.put(instance.implicits.get(i), known);
      }
    }
    return chosen;
  }

  /** Each assertion finds the types of its implicit names by itself. */
  private void requireSameTypes(Instance instance, Term.Call call, Declaration.Callable source) {
    TypeSubstitution own = TypeSubstitution.of(source.parameters(), call.arguments());
    for (Binder implicit : instance.contract.implicits()) {
      String name = implicit.variable().name();
      Term type = own.apply(implicit.type());
      if (!path.implicitTypes.computeIfAbsent(name, absent -> type).equals(type)) {
        walk.goals.report(
            new ProofProblem.Unusable(
                call.span(), ProofProblem.Reason.IMPLICIT_AT_TWO_TYPES, new Name(name, name)));
      }
    }
  }

  private static String name(Instance instance, int implicit) {
    return instance.contract.implicits().get(implicit).variable().name();
  }

  private static boolean isAssertion(Instance instance) {
    return instance.source.name().id().startsWith(Proofs.ASSERTION);
  }

  void require(Instance instance, Term use) {
    Span span = use instanceof Term.Call call ? call.span() : ((Term.Construct) use).span();
    List<Contract.Clause> unsettled =
        instance.contract.requires().stream()
            .filter(clause -> !walk.settled.holdsAt(use, clause, instance.source))
            .toList();
    List<Contract.Clause> needed =
        unsettled.stream().filter(clause -> walk.mustShow(instance.source, clause, span)).toList();
    if (logic.isStrict() && instance.contract.clauses().anyMatch(Contract.Clause::isIndex)) {
      // An index cannot be assumed on a condition, so this finds out now whether it may be.
      Goals trial = new Goals(logic, span);
      demand(instance, unsettled, trial, span);
      met = trial.problems().isEmpty();
    }
    if (!met) {
      demand(instance, needed, walk.goals, span);
    }
  }

  private void demand(Instance instance, List<Contract.Clause> open, Goals goals, Span span) {
    Demand demand = new Demand(logic, goals, path);
    demand.infer(instance);
    demand.add(
        instance,
        open,
        clause ->
            new Goals.Want(
                span,
                isAssertion(instance) && !clause.isIndex()
                    ? Purpose.ASSERTION
                    : clause.isIndex() ? Purpose.ARGUMENT_INDEX : Purpose.ARGUMENT,
                instance.source.name(),
                clause.text()));
    arbitrary = demand.prove();
  }

  void ensure(Instance instance) {
    if (logic.isStrict()
        && !(met && path.returned.is(true) && walk.nulls.isRobust(instance.source))) {
      ensureDespiteNull(instance);
      return;
    }
    for (Contract.Clause clause : instance.contract.ensures()) {
      instance.assume(clause, path);
      if (clause.proposition() instanceof Proposition.At at
          && !isAssertion(instance)
          && instance.indices(at).stream().anyMatch(index -> index.mentions(arbitrary))) {
        path.schemes.put(instance.member(at), new Path.Scheme(instance.source, instance.arguments));
      }
    }
    for (int i = 0; isAssertion(instance) && i < instance.implicits.size(); i++) {
      path.implicits.put(name(instance, i), instance.implicits.get(i));
    }
  }

  private void ensureDespiteNull(Instance instance) {
    if ((!met && instance.contract.requires().stream().anyMatch(Contract.Clause::isIndex))
        || !walk.nulls.isRobust(instance.source)) {
      return;
    }
    Node premise =
        instance.contract.requires().stream()
            .filter(clause -> !met)
            .map(clause -> instance.meanings.proposition(clause.proposition()))
            .reduce(path.returned, logic.nodes()::and);
    for (Contract.Clause clause : instance.contract.ensures()) {
      if (!clause.isIndex()) {
        path.assume(
            logic.nodes().implies(premise, instance.meanings.proposition(clause.proposition())));
      }
    }
  }
}
