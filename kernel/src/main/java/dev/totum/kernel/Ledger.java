package dev.totum.kernel;

import dev.totum.kernel.Unit.Status;
import dev.totum.kernel.core.Declaration;
import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Program;
import dev.totum.kernel.eval.Evaluator;
import dev.totum.kernel.limit.Budget;
import dev.totum.kernel.limit.Limit;
import dev.totum.kernel.limit.Limits;
import dev.totum.kernel.problem.Problem;
import dev.totum.kernel.typing.DeclarationChecker;
import dev.totum.kernel.typing.IllTyped;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** What has passed and what was refused so far. Every check runs through it. */
final class Ledger {
  final List<Problem> problems = new ArrayList<>();
  private final Program program;
  private final Limits limits;
  private final Dependencies dependencies;

  /** Whether the running check would have unfolded a function, had that not been refused. */
  private boolean missedRefused;

  Ledger(Program program, Limits limits, Dependencies dependencies) {
    this.program = program;
    this.limits = limits;
    this.dependencies = dependencies;
  }

  /** Runs one check so that no way in which it fails can reach another declaration. */
  boolean attempt(Unit unit, Runnable check) {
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

  void refuse(Unit unit, Problem problem) {
    unit.demote(Status.REFUSED);
    problems.add(problem);
  }

  DeclarationChecker checker(Unit unit) {
    return new DeclarationChecker(program, evaluator(), unit.span());
  }

  Evaluator evaluator() {
    return new Evaluator(this::definition, limits.budget(Limit.EVALUATION_STEPS));
  }

  private Optional<Declaration.Function> definition(Name name) {
    Unit unit = dependencies.unit(program.callable(name));
    missedRefused |= unit.isRefused();
    return unit.status == Status.PASSED
            && unit.declaration instanceof Declaration.Function function
            && !function.partial()
        ? Optional.of(function)
        : Optional.empty();
  }

  boolean hasPassed(Name function) {
    return dependencies.unit(program.callable(function)).status == Status.PASSED;
  }

  /** A function that was refused takes its users with it, so they may as well take it for total. */
  boolean isSettled(Name function) {
    return dependencies.unit(program.callable(function)).status != Status.UNDER_WAY;
  }
}
