package dev.totum.kernel.proof;

import dev.totum.kernel.core.Contract;
import dev.totum.kernel.core.Declaration;
import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Proofs;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.core.Terms;
import dev.totum.kernel.limit.Budget;
import dev.totum.kernel.limit.Limits;
import dev.totum.kernel.logic.Logic;
import dev.totum.kernel.problem.ProofProblem;
import dev.totum.kernel.symbolic.Conditions;
import dev.totum.kernel.symbolic.Settled;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/**
 * Propositions are about data that holds no null, yet a null handed in must not make anything loop.
 * So where termination rests on a proof, the code must either treat null like some proper value, or
 * the proof must go through again with null as one more value of each type.
 */
final class Nulls {
  private final Logic.Setting setting;
  private final Limits limits;
  private final Staleness staleness;
  private final Function<Declaration.Function, Settled> settled;
  private final Map<Name, Boolean> robust = new HashMap<>();
  private final Map<Name, Boolean> reliant = new HashMap<>();
  private final Set<Name> uniformOnly = new HashSet<>();

  Nulls(
      Logic.Setting setting,
      Limits limits,
      Staleness staleness,
      Function<Declaration.Function, Settled> settled) {
    this.setting = setting;
    this.limits = limits;
    this.staleness = staleness;
    this.settled = settled;
  }

  /** Takes a pass that has shown everything for data without null. */
  Optional<ProofProblem> check(Walk passed) {
    Declaration.Function function = passed.function;
    boolean decides = decidesTermination(function);
    reliant.put(function.name(), decides);
    if (!decides) {
      return Optional.empty();
    }
    boolean uniform =
        !passed.tookAsFixed && Uniformity.holds(function, setting.program(), setting.behaviours());
    boolean hasCallersToBind =
        Contract.of(function).requires().stream()
            .anyMatch(clause -> !Conditions.reads(clause, Contract.of(function)));
    if (uniform && !hasCallersToBind) {
      return Optional.empty();
    }
    List<ProofProblem> problems = strictly(function, Walk.Aim.TERMINATION);
    if (uniform && !problems.isEmpty()) {
      uniformOnly.add(function.name());
    }
    return problems.stream()
        .filter(problem -> !uniform)
        .findFirst()
        .map(
            problem ->
                new ProofProblem.Unusable(
                    problem.span(), ProofProblem.Reason.FAILS_FOR_NULL, function.name()));
  }

  /**
   * Whether termination rests on a goal that symbolic execution, which knows of null, leaves open.
   * It looks at the whole body, since a null may get where no proper value does.
   */
  private boolean decidesTermination(Declaration.Function function) {
    Contract own = Contract.of(function);
    Settled shown = settled.apply(function);
    return own.ensures().stream()
            .filter(clause -> Conditions.reads(clause, own))
            .anyMatch(clause -> Proofs.isLemma(function) || !shown.holdsAtEveryEnd(clause))
        || Terms.any(
            function.body(),
            term ->
                switch (term) {
                  case Term.Call call ->
                      Proofs.isPartOfCast(call.function())
                          || leavesOpen(
                              function, call, setting.program().callable(call.function()));
                  case Term.Construct built ->
                      leavesOpen(
                          function, built, setting.program().constructor(built.constructor()));
                  default -> false;
                });
  }

  /** What a function requires of itself matters only if something else in it does. */
  private boolean leavesOpen(Declaration.Function function, Term use, Declaration source) {
    Contract contract = Contract.of(source);
    return contract.requires().stream()
        .filter(
            clause ->
                source.name().equals(function.name())
                    ? Conditions.reads(clause, contract)
                    : isCritical(source, clause))
        .anyMatch(clause -> !settled.apply(function).holdsAt(use, clause, source));
  }

  private List<ProofProblem> strictly(Declaration.Function function, Walk.Aim aim) {
    Logic logic = new Logic(setting, limits, true);
    try {
      return new Walk(logic, function, aim, settled.apply(function), this, staleness, Set.of())
          .run();
    } catch (Budget.Exhausted exhausted) {
      return List.of(
          new ProofProblem.Unusable(
              function.span(), ProofProblem.Reason.FAILS_FOR_NULL, function.name()));
    }
  }

  /** Whether it ends only if what it requires holds with some proper value in place of null. */
  boolean needsUniformCaller(Declaration source) {
    return source instanceof Declaration.Function && uniformOnly.contains(source.name());
  }

  /** Whether the termination of anything may rest on a clause that something requires. */
  boolean isCritical(Declaration source, Contract.Clause clause) {
    return Conditions.reads(clause, Contract.of(source))
        || (source instanceof Declaration.Function function
            && reliant.computeIfAbsent(function.name(), name -> isReliant(function)));
  }

  /** For a function that has yet to be checked, any cast or condition on integers counts. */
  private boolean isReliant(Declaration.Function start) {
    Set<Name> seen = new HashSet<>();
    List<Declaration> pending = new ArrayList<>(List.of(start));
    while (!pending.isEmpty()) {
      Declaration next = pending.removeLast();
      Contract contract = Contract.of(next);
      if (contract.clauses().anyMatch(clause -> Conditions.reads(clause, contract))
          || Proofs.isPartOfCast(next.name())) {
        return true;
      }
      if (next instanceof Declaration.Function function) {
        Terms.forEach(
            function.body(),
            term -> {
              if (term instanceof Term.Call call && seen.add(call.function())) {
                pending.add(setting.program().callable(call.function()));
              } else if (term instanceof Term.Construct construct) {
                pending.add(setting.program().constructor(construct.constructor()));
              }
            });
      }
    }
    return false;
  }

  /** Whether what it ensures holds for any data. A recursive call may take that for granted. */
  boolean isRobust(Declaration source) {
    if (!(source instanceof Declaration.Function function)) {
      return true;
    }
    Boolean known = robust.get(function.name());
    if (known != null) {
      return known;
    }
    Set<Name> earlier = Set.copyOf(robust.keySet());
    robust.put(function.name(), true);
    boolean holds = false;
    try {
      holds = strictly(function, Walk.Aim.RESULT).isEmpty();
    } finally {
      if (!holds) {
        robust.entrySet().removeIf(entry -> entry.getValue() && !earlier.contains(entry.getKey()));
        robust.put(function.name(), false);
      }
    }
    return holds;
  }
}
