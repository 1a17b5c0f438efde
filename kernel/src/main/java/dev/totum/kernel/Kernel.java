package dev.totum.kernel;

import dev.totum.kernel.Unit.Status;
import dev.totum.kernel.core.Declaration;
import dev.totum.kernel.core.Program;
import dev.totum.kernel.core.Sizes;
import dev.totum.kernel.domain.Domains;
import dev.totum.kernel.effect.Effects;
import dev.totum.kernel.limit.Limits;
import dev.totum.kernel.partial.PartialityChecker;
import dev.totum.kernel.positivity.PositivityChecker;
import dev.totum.kernel.problem.Problem;
import dev.totum.kernel.productivity.DepthBound;
import dev.totum.kernel.productivity.Guards;
import dev.totum.kernel.productivity.ProductivityChecker;
import dev.totum.kernel.proof.ProofChecker;
import dev.totum.kernel.refinement.RefinementChecker;
import dev.totum.kernel.termination.TerminationChecker;
import dev.totum.kernel.typing.Admissibility;
import dev.totum.kernel.typing.Findings;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Runs every check on a program, one group of mutually dependent declarations at a time. A function
 * unfolds only once its whole group has passed, so evaluation never meets a loop.
 */
public final class Kernel {
  private final Program program;
  private final Ledger ledger;
  private final Dependencies dependencies;
  private final PositivityChecker positivity;

  private final PartialityChecker partiality;

  private final ProductivityChecker productivity;
  private final TerminationChecker termination;
  private final BodyChecks bodies;
  private final List<List<Declaration.Function>> passed = new ArrayList<>();

  private Kernel(Program program, Limits limits) {
    this.program = program;
    dependencies = new Dependencies(program);
    ledger = new Ledger(program, limits, dependencies);
    positivity = new PositivityChecker(program);
    var refinements = new RefinementChecker(program, limits);
    ledger.problems.addAll(refinements.problems());
    Effects effects = Effects.of(program, limits);
    partiality = new PartialityChecker(program, effects);
    productivity = new ProductivityChecker(program, effects);
    termination = new TerminationChecker(program, limits, effects);
    var proofs =
        new ProofChecker(program, limits, effects, ledger::isSettled, termination::executor);
    bodies =
        new BodyChecks(
            program,
            limits,
            ledger,
            positivity,
            effects,
            refinements,
            domains(program, effects, limits),
            proofs);
  }

  public static Verdict check(Program program) {
    return check(program, Limits.STANDARD);
  }

  public static Verdict check(Program program, Limits limits) {
    Kernel kernel = new Kernel(program, limits);
    kernel.dependencies.groups().forEach(kernel::checkGroup);
    return new Verdict(
        new CheckedProgram(program, kernel.passed),
        List.copyOf(kernel.ledger.problems),
        kernel.termination::descents,
        kernel::depths);
  }

  private List<DepthBound> depths() {
    return passed.stream()
        .flatMap(List::stream)
        .flatMap(function -> productivity.bounds(function).stream())
        .toList();
  }

  /**
   * The declarations that name what the program lacks. A front end asks if it cannot rule that out.
   */
  public static List<Problem> undeclared(Program program) {
    return new Dependencies(program)
        .groups().stream()
            .flatMap(List::stream)
            .filter(unit -> !unit.undeclared.isEmpty())
            .map(SignatureChecks::undeclared)
            .toList();
  }

  /** What derives the domain predicates of a program's partial functions, and checks them. */
  public static Domains domains(Program program, Effects effects, Limits limits) {
    return new Domains(program, effects, derived -> check(derived, limits).checked()::contains);
  }

  private void checkGroup(List<Unit> group) {
    new SignatureChecks(ledger).check(group);
    List<Declaration.Function> functions = new ArrayList<>();
    Map<Unit, Findings> typed = new LinkedHashMap<>();
    for (Unit unit : group) {
      if (unit.status == Status.UNUSABLE) {
        continue;
      }
      if (unit.declaration instanceof Declaration.Constructor constructor) {
        ledger.attempt(
            unit,
            () -> positivity.check(constructor).ifPresent(problem -> ledger.refuse(unit, problem)));
      } else if (unit.declaration instanceof Declaration.Function function) {
        Findings findings = bodies.check(unit, function, group).orElse(null);
        if (findings == null) {
          continue;
        }
        functions.add(function);
        typed.put(unit, findings);
        ledger.attempt(
            unit,
            () -> partiality.check(function).forEach(problem -> ledger.refuse(unit, problem)));
      }
    }
    boolean allTyped = functions.size() == group.stream().filter(Unit::isCallable).count();
    // A contract can bring total and partial functions into one group, which no call may do.
    List<Declaration.Function> total = functions.stream().filter(each -> !each.partial()).toList();
    if (allTyped && !total.isEmpty() && (total.size() == functions.size() || isSound(group))) {
      checkRecursion(total, typed);
    }
    if (allTyped && total.size() < functions.size()) {
      Unit first = group.getFirst();
      ledger.attempt(
          first,
          () ->
              termination.checkSizes(functions).forEach(problem -> ledger.refuse(first, problem)));
      ledger.attempt(
          first,
          () ->
              functions.forEach(
                  function ->
                      productivity
                          .checkClaims(function)
                          .forEach(problem -> ledger.refuse(first, problem))));
    }
    if (!isSound(group)) {
      group.forEach(unit -> unit.demote(Status.REFUSED));
      return;
    }
    group.forEach(unit -> unit.status = Status.PASSED);
    if (!functions.isEmpty()) {
      passed.add(List.copyOf(functions));
    }
  }

  private static boolean isSound(List<Unit> group) {
    return group.stream()
        .noneMatch(
            unit -> unit.isRefused() || unit.dependencies.stream().anyMatch(Unit::isRefused));
  }

  private void checkRecursion(List<Declaration.Function> functions, Map<Unit, Findings> typed) {
    boolean splitsSizes =
        typed.values().stream().anyMatch(findings -> !findings.sizeSplits().isEmpty());
    int known = ledger.problems.size();
    typed.forEach(
        (unit, findings) -> {
          if ((findings.hasMatches() || !Collections.disjoint(unit.dependencies, typed.keySet()))
              && unit.dependencies.stream()
                  .anyMatch(other -> other.declaration.name().equals(Sizes.SIZE))) {
            ledger.attempt(
                unit,
                () ->
                    new Admissibility(program, ledger.evaluator())
                        .check((Declaration.Function) unit.declaration, findings, splitsSizes)
                        .ifPresent(problem -> ledger.refuse(unit, problem)));
          }
        });
    if (ledger.problems.size() > known) {
      return;
    }
    Unit first = typed.keySet().iterator().next();
    ledger.attempt(
        first,
        () -> {
          Guards guards = productivity.guards(functions);
          termination
              .check(functions, guards.guarded())
              .forEach(problem -> ledger.refuse(first, productivity.explain(problem, guards)));
          functions.forEach(
              function ->
                  productivity
                      .checkClaims(function)
                      .forEach(problem -> ledger.refuse(first, problem)));
        });
  }
}
