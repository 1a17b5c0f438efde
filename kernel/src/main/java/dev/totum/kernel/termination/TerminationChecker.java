package dev.totum.kernel.termination;

import dev.totum.kernel.core.Declaration;
import dev.totum.kernel.core.Program;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.effect.Effects;
import dev.totum.kernel.limit.Limits;
import dev.totum.kernel.problem.Problem;
import dev.totum.kernel.summary.Summaries;
import dev.totum.kernel.symbolic.Types;
import java.util.List;
import java.util.Set;

/**
 * Checks that the functions of a group cannot call each other for ever, and that their loops end.
 */
public final class TerminationChecker {
  private final Limits limits;
  private final Effects effects;
  private final Types types;
  private final Summaries summaries;

  public TerminationChecker(Program program, Limits limits, Effects effects) {
    this.limits = limits;
    this.effects = effects;
    this.types = new Types(program);
    this.summaries = new Summaries(types, effects, limits);
  }

  /**
   * Takes a well-typed, strongly connected group, after the groups that it calls. Gives one problem
   * for each place to blame.
   *
   * @param guarded the calls, by identity, that induction on the depth of codata covers
   */
  public List<Problem> check(List<Declaration.Function> group, Set<Term.Call> guarded) {
    summaries.add(group);
    return new GroupCheck(group, guarded, types, effects, summaries, limits).problems();
  }
}
