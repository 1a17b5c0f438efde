package dev.totum.kernel;

import dev.totum.kernel.Unit.Status;
import dev.totum.kernel.core.Contract;
import dev.totum.kernel.core.Declaration;
import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Program;
import dev.totum.kernel.core.Proofs;
import dev.totum.kernel.core.Sizes;
import dev.totum.kernel.coverage.CoverageChecker;
import dev.totum.kernel.domain.Domains;
import dev.totum.kernel.effect.Effects;
import dev.totum.kernel.eval.Evaluator;
import dev.totum.kernel.limit.Budget;
import dev.totum.kernel.limit.Limit;
import dev.totum.kernel.limit.Limits;
import dev.totum.kernel.partial.PartialityChecker;
import dev.totum.kernel.positivity.InductionRecursion;
import dev.totum.kernel.positivity.PositivityChecker;
import dev.totum.kernel.problem.EffectProblem;
import dev.totum.kernel.problem.PositivityProblem;
import dev.totum.kernel.problem.Problem;
import dev.totum.kernel.problem.TypeProblem;
import dev.totum.kernel.problem.TypeProblem.Flaw;
import dev.totum.kernel.productivity.DepthBound;
import dev.totum.kernel.productivity.Guards;
import dev.totum.kernel.productivity.ProductivityChecker;
import dev.totum.kernel.proof.ProofChecker;
import dev.totum.kernel.refinement.RefinementChecker;
import dev.totum.kernel.termination.TerminationChecker;
import dev.totum.kernel.typing.Admissibility;
import dev.totum.kernel.typing.DeclarationChecker;
import dev.totum.kernel.typing.Findings;
import dev.totum.kernel.typing.IllTyped;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Runs every check on a program, one group of mutually dependent declarations at a time. A function
 * unfolds only once its whole group has passed, so evaluation never meets a loop.
 */
public final class Kernel {
  private final Program program;
  private final Limits limits;
  private final Dependencies dependencies;
  private final PositivityChecker positivity;
  private final RefinementChecker refinements;
  private final Effects effects;
  private final PartialityChecker partiality;
  private final Domains domains;
  private final ProductivityChecker productivity;
  private final TerminationChecker termination;
  private final ProofChecker proofs;
  private final List<Problem> problems = new ArrayList<>();
  private final List<List<Declaration.Function>> passed = new ArrayList<>();

  /** Whether the running check would have unfolded a function, had that not been refused. */
  private boolean missedRefused;

  private Kernel(Program program, Limits limits) {
    this.program = program;
    this.limits = limits;
    dependencies = new Dependencies(program);
    positivity = new PositivityChecker(program);
    refinements = new RefinementChecker(program, limits);
    problems.addAll(refinements.problems());
    effects = Effects.of(program, limits);
    partiality = new PartialityChecker(program);
    domains = domains(program, effects, limits);
    productivity = new ProductivityChecker(program, effects);
    termination = new TerminationChecker(program, limits, effects);
    proofs = new ProofChecker(program, limits, this::isSettled, termination::executor);
  }

  public static Verdict check(Program program) {
    return check(program, Limits.STANDARD);
  }

  public static Verdict check(Program program, Limits limits) {
    Kernel kernel = new Kernel(program, limits);
    kernel.dependencies.groups().forEach(kernel::checkGroup);
    return new Verdict(
        new CheckedProgram(program, kernel.passed),
        List.copyOf(kernel.problems),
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
            .map(Kernel::undeclared)
            .toList();
  }

  private static Problem undeclared(Unit unit) {
    return new TypeProblem.Malformed(
        unit.span(), Flaw.UNDECLARED, unit.undeclared.iterator().next().display());
  }

  /** What derives the domain predicates of a program's partial functions, and checks them. */
  public static Domains domains(Program program, Effects effects, Limits limits) {
    return new Domains(program, effects, derived -> check(derived, limits).checked()::contains);
  }

  private void checkGroup(List<Unit> group) {
    checkSignatures(group);
    List<Declaration.Function> functions = new ArrayList<>();
    Map<Unit, Findings> typed = new LinkedHashMap<>();
    for (Unit unit : group) {
      if (unit.status == Status.UNUSABLE) {
        continue;
      }
      if (unit.declaration instanceof Declaration.Constructor constructor) {
        attempt(
            unit, () -> positivity.check(constructor).ifPresent(problem -> refuse(unit, problem)));
      } else if (unit.declaration instanceof Declaration.Function function) {
        Findings findings = checkBody(unit, function, group).orElse(null);
        if (findings == null) {
          continue;
        }
        functions.add(function);
        typed.put(unit, findings);
        attempt(unit, () -> partiality.check(function).forEach(problem -> refuse(unit, problem)));
      }
    }
    boolean allTyped = functions.size() == group.stream().filter(Kernel::isCallable).count();
    // A contract can bring total and partial functions into one group, which no call may do.
    List<Declaration.Function> total = functions.stream().filter(each -> !each.partial()).toList();
    if (allTyped && !total.isEmpty() && (total.size() == functions.size() || isSound(group))) {
      checkRecursion(total, typed);
    }
    if (allTyped && total.size() < functions.size()) {
      Unit first = group.getFirst();
      attempt(
          first,
          () -> termination.checkSizes(functions).forEach(problem -> refuse(first, problem)));
      attempt(
          first,
          () ->
              functions.forEach(
                  function ->
                      productivity
                          .checkClaims(function)
                          .forEach(problem -> refuse(first, problem))));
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
            unit -> isRefused(unit) || unit.dependencies.stream().anyMatch(Kernel::isRefused));
  }

  private void checkRecursion(List<Declaration.Function> functions, Map<Unit, Findings> typed) {
    boolean splitsSizes =
        typed.values().stream().anyMatch(findings -> !findings.sizeSplits().isEmpty());
    int known = problems.size();
    typed.forEach(
        (unit, findings) -> {
          if ((findings.hasMatches() || !Collections.disjoint(unit.dependencies, typed.keySet()))
              && unit.dependencies.stream()
                  .anyMatch(other -> other.declaration.name().equals(Sizes.SIZE))) {
            attempt(
                unit,
                () ->
                    new Admissibility(program, evaluator())
                        .check((Declaration.Function) unit.declaration, findings, splitsSizes)
                        .ifPresent(problem -> refuse(unit, problem)));
          }
        });
    if (problems.size() > known) {
      return;
    }
    Unit first = typed.keySet().iterator().next();
    attempt(
        first,
        () -> {
          Guards guards = productivity.guards(functions);
          termination
              .check(functions, guards.guarded())
              .forEach(problem -> refuse(first, productivity.explain(problem, guards)));
          functions.forEach(
              function ->
                  productivity.checkClaims(function).forEach(problem -> refuse(first, problem)));
        });
  }

  private void checkSignatures(List<Unit> group) {
    boolean both =
        group.stream().anyMatch(Kernel::isCallable) && !group.stream().allMatch(Kernel::isCallable);
    boolean inductionRecursion =
        both && InductionRecursion.admits(group.stream().map(unit -> unit.declaration).toList());
    boolean mixed = both && !inductionRecursion;
    if (!group.stream().allMatch(this::hasSoundHeader)) {
      group.forEach(unit -> unit.demote(Status.UNUSABLE));
      return;
    }
    // Constructors come first, because their data types rely on the form of their results.
    List<Unit> ordered =
        group.stream()
            .sorted(
                Comparator.comparing(
                    unit -> !(unit.declaration instanceof Declaration.Constructor)))
            .toList();
    for (Unit unit : ordered) {
      Set<Unit> needed = isCallable(unit) ? unit.header : unit.dependencies;
      if (!unit.undeclared.isEmpty()) {
        refuse(unit, undeclared(unit));
      } else if (mixed
          ? !isCallable(unit)
              && needed.stream()
                  .anyMatch(other -> isCallable(other) && other.status == Status.UNDER_WAY)
          : !inductionRecursion
              && unit.header.stream().anyMatch(other -> other.status == Status.UNDER_WAY)) {
        refuse(
            unit,
            new TypeProblem.Malformed(
                unit.span(), Flaw.CIRCULAR, unit.declaration.name().display()));
      } else if (!mixed
          && needed.stream().noneMatch(Kernel::isUnusable)
          && attempt(unit, () -> checker(unit).checkSignature(unit.declaration))) {
        continue;
      }
      unit.demote(Status.UNUSABLE);
    }
    if (group.stream()
        .anyMatch(unit -> isUnusable(unit) && (inductionRecursion || !isCallable(unit)))) {
      group.forEach(unit -> unit.demote(Status.UNUSABLE));
    }
  }

  /** A header that names what has not passed is left to the check of the whole signature. */
  private boolean hasSoundHeader(Unit unit) {
    return !(unit.declaration instanceof Declaration.DataType data)
        || !unit.undeclared.isEmpty()
        || unit.header.stream().anyMatch(other -> other.status != Status.PASSED)
        || attempt(unit, () -> checker(unit).checkHeader(data));
  }

  /** Empty unless the body is well typed. */
  private Optional<Findings> checkBody(Unit unit, Declaration.Function function, List<Unit> group) {
    List<Findings> typed = new ArrayList<>();
    if (unit.dependencies.stream().noneMatch(Kernel::isUnusable)) {
      attempt(unit, () -> typed.add(checker(unit).checkBody(function)));
    }
    for (Findings findings : typed) {
      attempt(unit, () -> findings.disguises().forEach(disguise -> checkDisguise(unit, disguise)));
      attempt(
          unit, () -> findings.narrowings().forEach(narrowing -> checkNarrowing(unit, narrowing)));
      attempt(unit, () -> effects.check(function).forEach(problem -> refuse(unit, problem)));
      if (!checkRefinements(unit, function, findings)) {
        continue;
      }
      Budget budget = limits.budget(Limit.COVERAGE_STEPS);
      attempt(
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
        checker(unit).checkContract(source);
        found.addAll(proofs.checkContract(source));
      }
      found.addAll(domains.check(source, this::hasPassed));
    }
    if (found.isEmpty()) {
      List<Name> together = group.stream().map(member -> member.declaration.name()).toList();
      found.addAll(proofs.check(function, uncovered, together));
    }
    found.forEach(problem -> unit.demote(Status.REFUSED));
    found.stream().filter(problem -> !problems.contains(problem)).forEach(problems::add);
  }

  private boolean hasPassed(Name function) {
    return dependencies.unit(program.callable(function)).status == Status.PASSED;
  }

  /** A function that was refused takes its users with it, so they may as well take it for total. */
  private boolean isSettled(Name function) {
    return dependencies.unit(program.callable(function)).status != Status.UNDER_WAY;
  }

  /** False if it is not known what they exclude, so that coverage would report what is not so. */
  private boolean checkRefinements(Unit unit, Declaration.Function function, Findings findings) {
    List<RefinementChecker.Outcome> outcomes = new ArrayList<>();
    attempt(unit, () -> refinements.check(function).ifPresent(outcomes::add));
    if (outcomes.isEmpty()) {
      unit.demote(Status.REFUSED);
      return false;
    }
    outcomes.getFirst().problems().forEach(problem -> refuse(unit, problem));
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
        problems.add(problem.get());
      }
    }
  }

  private void checkNarrowing(Unit unit, Findings.Narrowing narrowing) {
    if (effects.revealsFunction(narrowing.type())) {
      refuse(unit, new EffectProblem.RecoversFunction(narrowing.span(), narrowing.type()));
    }
  }

  private DeclarationChecker checker(Unit unit) {
    return new DeclarationChecker(program, evaluator(), unit.span());
  }

  private Evaluator evaluator() {
    return new Evaluator(this::definition, limits.budget(Limit.EVALUATION_STEPS));
  }

  private Optional<Declaration.Function> definition(Name name) {
    Unit unit = dependencies.unit(program.callable(name));
    missedRefused |= isRefused(unit);
    return unit.status == Status.PASSED
            && unit.declaration instanceof Declaration.Function function
            && !function.partial()
        ? Optional.of(function)
        : Optional.empty();
  }

  /** Runs one check so that no way in which it fails can reach another declaration. */
  private boolean attempt(Unit unit, Runnable check) {
    Name name = unit.declaration.name();
    missedRefused = false;
    try {
      check.run();
      return true;
    } catch (IllTyped illTyped) {
      unit.demote(Status.REFUSED);
      if (!missedRefused) {
        problems.add(illTyped.problem());
      }
    } catch (Budget.Exhausted exhausted) {
      refuse(
          unit,
          new Problem.LimitReached(unit.span(), name, exhausted.limit(), exhausted.allowed()));
    } catch (StackOverflowError overflow) {
      refuse(unit, new Problem.TooDeep(unit.span(), name));
    } catch (RuntimeException | AssertionError bug) {
      StackTraceElement[] trace = bug.getStackTrace();
      refuse(
          unit,
          new Problem.Crashed(
              unit.span(), name, bug + (trace.length == 0 ? "" : " in " + trace[0])));
    }
    return false;
  }

  private void refuse(Unit unit, Problem problem) {
    unit.demote(Status.REFUSED);
    problems.add(problem);
  }

  private static boolean isCallable(Unit unit) {
    return unit.declaration instanceof Declaration.Callable;
  }

  private static boolean isUnusable(Unit unit) {
    return unit.status == Status.UNUSABLE;
  }

  private static boolean isRefused(Unit unit) {
    return unit.status == Status.REFUSED || isUnusable(unit);
  }
}
