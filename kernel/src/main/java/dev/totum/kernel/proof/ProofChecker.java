package dev.totum.kernel.proof;

import dev.totum.kernel.core.Contract;
import dev.totum.kernel.core.Declaration;
import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Program;
import dev.totum.kernel.core.Proofs;
import dev.totum.kernel.core.Span;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.core.Terms;
import dev.totum.kernel.effect.Effects;
import dev.totum.kernel.limit.Budget;
import dev.totum.kernel.limit.Limits;
import dev.totum.kernel.logic.Behaviour;
import dev.totum.kernel.logic.Behaviours;
import dev.totum.kernel.logic.Logic;
import dev.totum.kernel.problem.CoverageProblem;
import dev.totum.kernel.problem.Problem;
import dev.totum.kernel.problem.ProofProblem;
import dev.totum.kernel.problem.ProofProblem.Reason;
import dev.totum.kernel.symbolic.Executor;
import dev.totum.kernel.symbolic.Settled;
import dev.totum.kernel.symbolic.Types;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * Checks contracts, lemmas and termination casts. A recursive call may use the contract that is
 * being checked: that is induction, once the termination check has passed.
 */
public final class ProofChecker {
  private final Logic.Setting setting;
  private final Limits limits;
  private final Function<Declaration.Function, Executor> executors;
  private final Staleness staleness;
  private final Nulls nulls;
  private final Map<Name, Settled> settled = new HashMap<>();

  public ProofChecker(
      Program program,
      Limits limits,
      Effects effects,
      Predicate<Name> passed,
      Function<Declaration.Function, Executor> executors) {
    this.setting = new Logic.Setting(program, new Behaviours(program), new Types(program), passed);
    this.limits = limits;
    this.executors = executors;
    this.staleness = new Staleness(setting.behaviours(), effects);
    this.nulls = new Nulls(setting, limits, staleness, this::settled);
  }

  /** What is wrong with a well-typed contract in itself. */
  public List<Problem> checkContract(Declaration declaration) {
    List<Problem> problems = new ArrayList<>();
    setting.behaviours().types().declare(declaration);
    for (Contract.Clause clause : Contract.of(declaration).clauses().toList()) {
      clause
          .proposition()
          .terms()
          .flatMap(term -> opaquePart(term, declaration.name()).stream())
          .findFirst()
          .ifPresent(
              name -> problems.add(new ProofProblem.Unusable(clause.span(), Reason.OPAQUE, name)));
      if (declaration instanceof Declaration.Constructor constructor
          && staleness.mayLapse(clause, constructor)) {
        problems.add(
            new ProofProblem.Unusable(clause.span(), Reason.MAY_LAPSE, constructor.name()));
      }
    }
    return problems;
  }

  private List<Name> opaquePart(Term whole, Name owner) {
    List<Name> found = new ArrayList<>();
    Terms.forEach(
        whole,
        term -> {
          if (setting.behaviours().ofStep(term).has(Behaviour.Trait.OPAQUE)) {
            found.addFirst(term instanceof Term.Call call ? call.function() : owner);
          }
        });
    return found;
  }

  /**
   * Checks a well-typed function.
   *
   * @param uncovered what coverage found. Those places that no path can reach are dropped.
   * @param group the functions that are checked together with it
   */
  public List<Problem> check(
      Declaration.Function function, List<Problem> uncovered, List<Name> group) {
    Set<Span> suspects =
        uncovered.stream()
            .filter(ProofChecker::isPlace)
            .map(Problem::span)
            .collect(Collectors.toSet());
    List<Problem> problems = new ArrayList<>();
    if (Proofs.isLemma(function) && function.partial()) {
      return List.of(
          new ProofProblem.Unusable(function.span(), Reason.PARTIAL_LEMMA, function.name()));
    }
    for (Term.Call cast : Proofs.casts(function.body())) {
      if (group.contains(cast.function())) {
        return List.of(
            new ProofProblem.Unusable(cast.span(), Reason.CIRCULAR_CAST, cast.function()));
      }
    }
    if (!isConcerned(function)) {
      return uncovered;
    }
    Logic logic = new Logic(setting, limits, false);
    Walk walk =
        new Walk(logic, function, Walk.Aim.ALL, settled(function), nulls, staleness, suspects);
    try {
      problems.addAll(walk.run());
    } catch (Budget.Exhausted exhausted) {
      return List.of(
          new Problem.LimitReached(
              walk.goals.current(), function.name(), exhausted.limit(), exhausted.allowed()));
    }
    if (problems.isEmpty()) {
      nulls.check(walk).ifPresent(problems::add);
    }
    Set<Span> blamed = problems.stream().map(Problem::span).collect(Collectors.toSet());
    uncovered.stream()
        .filter(problem -> !isPlace(problem) || !walk.excused.contains(problem.span()))
        .filter(problem -> !blamed.contains(problem.span()))
        .forEach(problems::add);
    return problems;
  }

  /** Code that uses none of this keeps the plain rules of coverage, and costs nothing here. */
  private boolean isConcerned(Declaration.Function function) {
    return Proofs.isLemma(function)
        || !Contract.of(function).isEmpty()
        || Terms.any(
            function.body(),
            term ->
                switch (term) {
                  case Term.Unmatched unmatched -> unmatched.claimed();
                  case Term.Call call -> {
                    Declaration.Callable callee = setting.program().callable(call.function());
                    yield Proofs.isLemma(callee) || !Contract.of(callee).isEmpty();
                  }
                  case Term.Construct built ->
                      !Contract.of(setting.program().constructor(built.constructor())).isEmpty();
                  case Term.Match match ->
                      match.branches().stream()
                          .map(branch -> setting.program().constructor(branch.constructor()))
                          .anyMatch(constructor -> !Contract.of(constructor).isEmpty());
                  default -> false;
                });
  }

  private static boolean isPlace(Problem problem) {
    return problem instanceof CoverageProblem.MissingCase
        || problem instanceof CoverageProblem.UndeclaredThrow;
  }

  private Settled settled(Declaration.Function function) {
    return settled.computeIfAbsent(
        function.name(), name -> new Settled(function, () -> executors.apply(function)));
  }
}
