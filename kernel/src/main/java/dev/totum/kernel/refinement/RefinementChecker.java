package dev.totum.kernel.refinement;

import dev.totum.kernel.core.Declaration;
import dev.totum.kernel.core.Program;
import dev.totum.kernel.core.Refining.Extension;
import dev.totum.kernel.core.Refining.Refinement;
import dev.totum.kernel.core.Sort;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.core.Terms;
import dev.totum.kernel.limit.Budget;
import dev.totum.kernel.limit.Limits;
import dev.totum.kernel.problem.Problem;
import dev.totum.kernel.problem.RefinementProblem;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Checks refinements. They are no part of any argument that a function ends, so a value that breaks
 * one can lead to an exception or a wrong shape, but never to a loop.
 */
public final class RefinementChecker {
  /**
   * What the check of one function found.
   *
   * @param excluded by identity, the terms that no value within the refinements comes to in tail
   *     position
   */
  public record Outcome(List<Problem> problems, Set<Term> excluded) {}

  private final Program program;
  private final Limits limits;
  private final List<Problem> problems = new ArrayList<>();
  private final List<Refinement> usable = new ArrayList<>();

  public RefinementChecker(Program program, Limits limits) {
    this.program = program;
    this.limits = limits;
    program.refinements().declared().forEach(this::checkDeclaration);
  }

  /** What is wrong with the declarations. */
  public List<Problem> problems() {
    return List.copyOf(problems);
  }

  /** Empty if the function rests on a refused refinement, so that nothing can be said of it. */
  public Optional<Outcome> check(Declaration.Function function) {
    List<Sort> sorts =
        program.refinements().isEmpty() ? List.of() : UsedSorts.of(function, program);
    Optional<Extension> extension = program.refinements().find(function.name(), Extension.class);
    if (sorts.isEmpty() && extension.isEmpty()) {
      return Optional.of(new Outcome(List.of(), Set.of()));
    }
    try {
      Domain domain = Domain.of(program, usable, limits);
      Instances instances = new Instances(domain, domain.shapes().of(sorts));
      Analysis analysis = new Analysis(instances, function, List.of());
      List<Walk.Ending> endings = analysis.run();
      if (extension.isPresent()
          && program.callable(extension.get().parent()) instanceof Declaration.Function parent) {
        new Extensions(domain, analysis, parent).check(endings);
      }
      Set<Term> excluded = Collections.newSetFromMap(new IdentityHashMap<>());
      Terms.forEach(function.body(), excluded::add);
      analysis.reached.forEach(excluded::remove);
      return Optional.of(new Outcome(List.copyOf(analysis.problems.values()), excluded));
    } catch (Shapes.Refused refused) {
      return Optional.empty();
    }
  }

  private void checkDeclaration(Refinement refinement) {
    Domain domain = Domain.of(program, program.refinements().declared(), limits);
    try {
      new StrictOverloading(domain, refinement)
          .check()
          .ifPresentOrElse(problems::add, () -> usable.add(refinement));
    } catch (Shapes.Refused refused) {
      if (refused.circular) {
        problems.add(new RefinementProblem.Circular(refinement.span(), refinement.name()));
      }
    } catch (Budget.Exhausted exhausted) {
      problems.add(
          new Problem.LimitReached(
              refinement.span(), refinement.name(), exhausted.limit(), exhausted.allowed()));
    } catch (StackOverflowError overflow) {
      problems.add(new Problem.TooDeep(refinement.span(), refinement.name()));
    } catch (RuntimeException malformed) {
      problems.add(new Problem.Crashed(refinement.span(), refinement.name(), malformed.toString()));
    }
  }
}
