package dev.totum.kernel.termination;

import dev.totum.kernel.core.Declaration;
import dev.totum.kernel.core.Program;
import dev.totum.kernel.core.SizeClaim;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.core.Variable;
import dev.totum.kernel.effect.Effects;
import dev.totum.kernel.limit.Budget;
import dev.totum.kernel.limit.Limit;
import dev.totum.kernel.limit.Limits;
import dev.totum.kernel.problem.Problem;
import dev.totum.kernel.summary.Precision;
import dev.totum.kernel.summary.SizeChecker;
import dev.totum.kernel.summary.Summaries;
import dev.totum.kernel.symbolic.Executor;
import dev.totum.kernel.symbolic.Types;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;

/**
 * Checks that the functions of a group cannot call each other for ever, and that their loops end.
 */
public final class TerminationChecker {
  private final Limits limits;
  private final Effects effects;
  private final boolean hasSizes;

  private final Summaries summaries;
  private final List<Supplier<Descents>> descriptions = new ArrayList<>();

  public TerminationChecker(Program program, Limits limits, Effects effects) {
    this.limits = limits;
    this.effects = effects;
    this.hasSizes =
        program.functions().stream()
            .anyMatch(function -> !function.claims(SizeClaim.class).isEmpty());

    this.summaries = new Summaries(new Types(program), effects, limits);
  }

  /** An executor that knows the results of the groups so far. */
  public Executor executor(Declaration.Function function) {
    return summaries.executor(
        List.of(function), Precision.SUMMARIES, true, Limit.TERMINATION_STEPS);
  }

  /**
   * Takes a well-typed, strongly connected group, after the groups that it calls. Gives one problem
   * for each place to blame.
   *
   * @param guarded the calls, by identity, that induction on the depth of codata covers
   */
  public List<Problem> check(List<Declaration.Function> group, Set<Term.Call> guarded) {
    summaries.add(group);
    descriptions.add(() -> describe(group, guarded));
    List<Problem> problems = checkSizes(group);
    Subterms.Settled settled =
        Subterms.settle(group, guarded, summaries.types().program(), effects, limits);
    if (!settled.recursion() || !settled.loops()) {
      problems.addAll(groupCheck(group, guarded).problems(settled));
    }
    return problems;
  }

  /** Checks the written heights alone, as is needed even of functions that need not end. */
  public List<Problem> checkSizes(List<Declaration.Function> group) {
    List<Problem> problems = new ArrayList<>();
    for (Declaration.Function function : hasSizes ? group : List.<Declaration.Function>of()) {
      problems.addAll(new SizeChecker(summaries, group, function).problems());
    }
    return problems;
  }

  /** Describes every group that has been checked, refused or not. It repeats the work to do so. */
  public List<Descents> descents() {
    return descriptions.stream().map(Supplier::get).toList();
  }

  /** Assumes of the parameters as much as the calls within the group are shown to keep. */
  private GroupCheck groupCheck(List<Declaration.Function> group, Set<Term.Call> guarded) {
    Set<Variable> naturals =
        new HashSet<>(
            guarded.isEmpty() ? Starts.candidates(group, summaries.types().program()) : Set.of());
    while (true) {
      GroupCheck check = new GroupCheck(group, guarded, Set.copyOf(naturals), summaries, limits);
      if (naturals.isEmpty()
          || !naturals.removeAll(
              check
                  .tryAt(Precision.INVARIANTS, true, analysis -> Starts.broken(analysis.calls()))
                  .orElse(Set.copyOf(naturals)))) {
        return check;
      }
    }
  }

  private Descents describe(List<Declaration.Function> group, Set<Term.Call> guarded) {
    try {
      GroupCheck check = groupCheck(group, guarded);
      check.problems(new Subterms.Settled(false, false));
      return new Description(group, check, summaries).descents();
    } catch (Budget.Exhausted | StackOverflowError tooCostly) {
      return new Descents(
          group.stream().map(Declaration::name).toList(), List.of(), List.of(), List.of());
    }
  }
}
