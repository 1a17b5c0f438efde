package dev.totum.kernel;

import dev.totum.kernel.Unit.Status;
import dev.totum.kernel.core.Contract;
import dev.totum.kernel.core.Declaration;
import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Program;
import dev.totum.kernel.core.Proofs;
import dev.totum.kernel.coverage.CoverageChecker;
import dev.totum.kernel.domain.Domains;
import dev.totum.kernel.effect.Effects;
import dev.totum.kernel.limit.Budget;
import dev.totum.kernel.limit.Limit;
import dev.totum.kernel.limit.Limits;
import dev.totum.kernel.positivity.PositivityChecker;
import dev.totum.kernel.problem.EffectProblem;
import dev.totum.kernel.problem.PositivityProblem;
import dev.totum.kernel.problem.Problem;
import dev.totum.kernel.proof.ProofChecker;
import dev.totum.kernel.refinement.RefinementChecker;
import dev.totum.kernel.typing.Findings;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The checks that look at one function's body, and not at the recursion in its group. */
record BodyChecks(
    Program program,
    Limits limits,
    Ledger ledger,
    PositivityChecker positivity,
    Effects effects,
    RefinementChecker refinements,
    Domains domains,
    ProofChecker proofs) {
  /** Empty unless the body is well typed. */
  Optional<Findings> check(Unit unit, Declaration.Function function, List<Unit> group) {
    List<Findings> typed = new ArrayList<>();
    if (unit.dependencies.stream().noneMatch(Unit::isUnusable)) {
      ledger.attempt(unit, () -> typed.add(ledger.checker(unit).checkBody(function)));
    }
    for (Findings findings : typed) {
      ledger.attempt(
          unit, () -> findings.disguises().forEach(disguise -> checkDisguise(unit, disguise)));
      ledger.attempt(
          unit, () -> findings.narrowings().forEach(narrowing -> checkNarrowing(unit, narrowing)));
      ledger.attempt(
          unit, () -> effects.check(function).forEach(problem -> ledger.refuse(unit, problem)));
      if (!checkRefinements(unit, function, findings)) {
        continue;
      }
      Budget budget = limits.budget(Limit.COVERAGE_STEPS);
      ledger.attempt(
          unit,
          () ->
              checkProofs(
                  unit,
                  function,
                  group,
                  CoverageChecker.check(function, program, findings, budget)));
    }
    return typed.stream().findFirst();
  }

  /** A missing case is no problem if indices or conditions rule it out. */
  private void checkProofs(
      Unit unit, Declaration.Function function, List<Unit> group, List<Problem> uncovered) {
    List<Problem> found = new ArrayList<>();
    for (Declaration source : Stream.concat(Stream.of(function), unit.borrowed.stream()).toList()) {
      if (!Contract.of(source).isEmpty()) {
        ledger.checker(unit).checkContract(source);
        found.addAll(proofs.checkContract(source));
      }
      found.addAll(domains.check(source, ledger::hasPassed));
    }
    if (found.isEmpty()) {
      List<Name> together = group.stream().map(member -> member.declaration.name()).toList();
      found.addAll(proofs.check(function, uncovered, together));
    }
    found.forEach(problem -> unit.demote(Status.REFUSED));
    found.stream()
        .filter(problem -> !ledger.problems.contains(problem))
        .forEach(ledger.problems::add);
  }

  /** False if it is not known what they exclude, so that coverage would report what is not so. */
  private boolean checkRefinements(Unit unit, Declaration.Function function, Findings findings) {
    List<RefinementChecker.Outcome> outcomes = new ArrayList<>();
    ledger.attempt(unit, () -> refinements.check(function).ifPresent(outcomes::add));
    if (outcomes.isEmpty()) {
      unit.demote(Status.REFUSED);
      return false;
    }
    outcomes.getFirst().problems().forEach(problem -> ledger.refuse(unit, problem));
    // A lemma is never run, so nothing would stop a value that breaks a refinement, as one may
    // that came from a null. Its conclusion would then be false, and could excuse a loop.
    if (!Proofs.isLemma(function)) {
      findings.exclude(outcomes.getFirst().excluded());
    }
    return true;
  }

  private void checkDisguise(Unit unit, Findings.Disguise disguise) {
    Optional<PositivityProblem> problem =
        positivity.checkFunctionOfType(disguise.type(), disguise.span());
    if (problem.isPresent()) {
      unit.demote(Status.REFUSED);
      if (!positivity.isBlamedOnConstructor(disguise.type())) {
        ledger.problems.add(problem.get());
      }
    }
  }

  private void checkNarrowing(Unit unit, Findings.Narrowing narrowing) {
    if (effects.revealsFunction(narrowing.type())) {
      ledger.refuse(unit, new EffectProblem.RecoversFunction(narrowing.span(), narrowing.type()));
    }
  }
}
