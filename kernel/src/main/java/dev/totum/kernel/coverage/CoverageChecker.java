package dev.totum.kernel.coverage;

import dev.totum.kernel.core.Declaration;
import dev.totum.kernel.core.Program;
import dev.totum.kernel.limit.Budget;
import dev.totum.kernel.problem.CoverageProblem;
import dev.totum.kernel.problem.Problem;
import dev.totum.kernel.typing.Findings;
import java.util.HashMap;
import java.util.List;

/**
 * Checks that a function ends only with a result or with an exception that it declares.
 *
 * <p>The body becomes one formula for each place, linear in size, over which constructor each value
 * has and how each other test comes out. A place is reachable if its formula can be true. Tests
 * that are not understood can go either way, so no real path is missed, except by a null handed in.
 */
public final class CoverageChecker {
  private CoverageChecker() {}

  public static List<Problem> check(
      Declaration.Function function, Program program, Findings findings, Budget budget) {
    Carried carried = new Carried();
    List<Problem> problems;
    do {
      problems = walk(function, program, findings, carried, budget);
    } while (carried.hasGrown());
    return problems;
  }

  private static List<Problem> walk(
      Declaration.Function function,
      Program program,
      Findings findings,
      Carried carried,
      Budget budget) {
    Circuit circuit = new Circuit(budget);
    Knowledge knowledge = new Knowledge(program, circuit);
    Hazards hazards = new Hazards(circuit, knowledge, budget);
    CoverageProblem.Owner owner = new CoverageProblem.Owner(function.name(), false);
    Scope scope =
        new Scope(
            program,
            findings,
            circuit,
            knowledge,
            hazards,
            carried,
            new HashMap<>(),
            new HashMap<>(),
            new Raising(owner, function.raises(), List.of()));
    scope.bindUnknown(function.parameters());
    new BodyWalk(scope).walk(function.body(), Circuit.TRUE);
    return hazards.problems();
  }
}
