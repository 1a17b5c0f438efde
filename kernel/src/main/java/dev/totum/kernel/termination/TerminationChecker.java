package dev.totum.kernel.termination;

import dev.totum.kernel.core.Declaration;
import dev.totum.kernel.core.Label;
import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Program;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.core.Terms;
import dev.totum.kernel.effect.Effects;
import dev.totum.kernel.limit.Budget;
import dev.totum.kernel.limit.Limit;
import dev.totum.kernel.limit.Limits;
import dev.totum.kernel.problem.Problem;
import dev.totum.kernel.problem.TerminationProblem;
import dev.totum.kernel.symbolic.Symbols;
import dev.totum.kernel.symbolic.Types;
import dev.totum.kernel.termination.Analysis.Failure;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/**
 * Checks that the functions of a group cannot call each other for ever, and that their loops end.
 * Each loop and the recursion is a question of its own, which the cheapest analysis that can
 * answers.
 */
public final class TerminationChecker {
  private final Limits limits;
  private final Effects effects;
  private final Types types;

  public TerminationChecker(Program program, Limits limits, Effects effects) {
    this.limits = limits;
    this.effects = effects;
    this.types = new Types(program);
  }

  /**
   * Takes a well-typed, strongly connected group, and gives one problem for each place to blame.
   *
   * @param guarded the calls, by identity, that induction on the depth of codata covers
   */
  public List<Problem> check(List<Declaration.Function> group, Set<Term.Call> guarded) {
    Set<Name> names = group.stream().map(Declaration::name).collect(Collectors.toSet());
    boolean recursive =
        contains(group, term -> term instanceof Term.Call call && names.contains(call.function()));
    boolean loops = contains(group, term -> term instanceof Term.Loop || term instanceof Term.Each);
    if (!recursive && !loops) {
      return List.of();
    }
    Budget steps = limits.budget(Limit.TERMINATION_STEPS);
    Budget matrices = limits.budget(Limit.CALL_MATRICES);
    Analysis plain =
        new Analysis(group, guarded, new Symbols(types, steps, true), effects, matrices, false);
    List<Supplier<Analysis>> ladder = new ArrayList<>(List.of(() -> plain));
    if (loops) {
      ladder.add(
          once(
              () ->
                  new Analysis(
                      group, guarded, new Symbols(types, steps, true), effects, matrices, true)));
    }
    Supplier<Analysis> exact =
        once(
            () ->
                new Analysis(
                    group, guarded, new Symbols(types, steps, false), effects, matrices, true));
    List<Problem> problems = new ArrayList<>(plain.disturbances);
    for (Label loop : plain.loops.keySet()) {
      problems.addAll(ask(analysis -> analysis.loop(loop), ladder, exact));
    }
    problems.addAll(ask(Analysis::recursion, ladder, exact));
    return problems.stream().distinct().toList();
  }

  /** The analysis without overflow accepts nothing. It only picks the better explanation. */
  private static List<TerminationProblem> ask(
      Function<Analysis, List<Failure>> question,
      List<Supplier<Analysis>> ladder,
      Supplier<Analysis> exact) {
    List<Failure> failures = List.of();
    for (Supplier<Analysis> analysis : ladder) {
      failures = question.apply(analysis.get());
      if (failures.isEmpty()) {
        return List.of();
      }
    }
    Symbols symbols = ladder.getLast().get().symbols;
    List<TerminationProblem> problems = new ArrayList<>();
    for (Failure failure : failures) {
      TerminationProblem problem = failure.problem().get();
      Optional<TerminationProblem> overflow = new Overflows(symbols).find(problem, failure.cycle());
      problems.add(
          overflow.isEmpty()
              ? problem
              : question.apply(exact.get()).stream()
                  .map(other -> other.problem().get())
                  .filter(other -> other.span().equals(problem.span()))
                  .findFirst()
                  .orElse(overflow.get()));
    }
    return problems;
  }

  private static boolean contains(List<Declaration.Function> group, Predicate<Term> wanted) {
    List<Term> found = new ArrayList<>();
    for (Declaration.Function function : group) {
      Terms.forEach(
          function.body(),
          term -> {
            if (wanted.test(term)) {
              found.add(term);
            }
          });
    }
    return !found.isEmpty();
  }

  private static Supplier<Analysis> once(Supplier<Analysis> supplier) {
    List<Analysis> made = new ArrayList<>();
    return () -> {
      if (made.isEmpty()) {
        made.add(supplier.get());
      }
      return made.getFirst();
    };
  }
}
