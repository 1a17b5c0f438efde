package dev.totum.kernel.termination;

import dev.totum.kernel.arithmetic.Effort;
import dev.totum.kernel.core.Declaration;
import dev.totum.kernel.core.Program;
import dev.totum.kernel.core.SizeClaim;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.core.Terms;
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
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/**
 * Checks that the functions of a group cannot call each other for ever, and that their loops end.
 */
public final class TerminationChecker {
  private static final int MOST_OPERATIONS_IN_SHORT_BODY = 12;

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
      problems.addAll(decide(group, guarded, settled).problems());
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

  private record Decision(GroupCheck check, List<Problem> problems) {}

  /**
   * A long body is first tried with slight effort. Full effort would follow each of its numbers
   * through every branch, though few of them have to do with ending, and may run into the limit.
   */
  private Decision decide(
      List<Declaration.Function> group, Set<Term.Call> guarded, Subterms.Settled settled) {
    Decision slight = null;
    if (group.stream().anyMatch(TerminationChecker::isLong)) {
      try {
        slight = decide(group, guarded, settled, Effort.SLIGHT);
      } catch (Budget.Exhausted tooCostly) {
        // Sharper facts may close paths, and so make less work.
      }
    }
    try {
      return slight != null && slight.problems().isEmpty()
          ? slight
          : decide(group, guarded, settled, Effort.FULL);
    } catch (Budget.Exhausted tooCostly) {
      // A cycle to look at helps more than a limit does.
      return Optional.ofNullable(slight).orElseThrow(() -> tooCostly);
    }
  }

  private Decision decide(
      List<Declaration.Function> group,
      Set<Term.Call> guarded,
      Subterms.Settled settled,
      Effort effort) {
    GroupCheck check = groupCheck(group, guarded, effort);
    return new Decision(check, check.problems(settled));
  }

  private static boolean isLong(Declaration.Function function) {
    List<Term> operations = new ArrayList<>();
    Terms.forEach(
        function.body(),
        term -> {
          if (term instanceof Term.Operate operate && Types.isIntegral(operate.type())) {
            operations.add(term);
          }
        });
    return operations.size() > MOST_OPERATIONS_IN_SHORT_BODY;
  }

  /** Assumes of the parameters as much as the calls within the group are shown to keep. */
  private GroupCheck groupCheck(
      List<Declaration.Function> group, Set<Term.Call> guarded, Effort effort) {
    Set<Variable> naturals =
        new HashSet<>(
            guarded.isEmpty()
                ? Starts.candidates(group, summaries.types().program(), effects)
                : Set.of());
    while (true) {
      GroupCheck check =
          new GroupCheck(group, guarded, Set.copyOf(naturals), summaries, limits, effort);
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
      GroupCheck check = decide(group, guarded, new Subterms.Settled(false, false)).check();
      return new Description(group, check, summaries).descents();
    } catch (Budget.Exhausted | StackOverflowError tooCostly) {
      return new Descents(
          group.stream().map(Declaration::name).toList(), List.of(), List.of(), List.of());
    }
  }
}
