package dev.totum.kernel.termination;

import dev.totum.kernel.core.Declaration;
import dev.totum.kernel.core.Label;
import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Span;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.core.Terms;
import dev.totum.kernel.effect.Effects;
import dev.totum.kernel.limit.Budget;
import dev.totum.kernel.limit.Limit;
import dev.totum.kernel.limit.Limits;
import dev.totum.kernel.problem.Problem;
import dev.totum.kernel.problem.TerminationProblem;
import dev.totum.kernel.summary.Summaries;
import dev.totum.kernel.symbolic.Executor;
import dev.totum.kernel.symbolic.Summary;
import dev.totum.kernel.symbolic.Symbols;
import dev.totum.kernel.symbolic.Transition;
import dev.totum.kernel.symbolic.Types;
import dev.totum.kernel.termination.Analysis.Failure;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * Each loop of a group, and its recursion, is a question of its own. The cheapest analysis that
 * can, answers it. Only the first may run into a limit; a later one that does is passed over.
 */
final class GroupCheck {
  private final List<Declaration.Function> group;
  private final Set<Term.Call> guarded;
  private final Types types;
  private final Effects effects;
  private final Summaries summaries;
  private final Limits limits;
  private final Map<List<Object>, Optional<Analysis>> analyses = new HashMap<>();
  private boolean recursive;
  private boolean loops;

  private record Answer(Precision precision, Analysis analysis, List<Failure> failures) {}

  GroupCheck(
      List<Declaration.Function> group,
      Set<Term.Call> guarded,
      Types types,
      Effects effects,
      Summaries summaries,
      Limits limits) {
    this.group = group;
    this.guarded = guarded;
    this.types = types;
    this.effects = effects;
    this.summaries = summaries;
    this.limits = limits;
    Set<Name> names = group.stream().map(Declaration::name).collect(Collectors.toSet());
    for (Declaration.Function function : group) {
      Terms.forEach(
          function.body(),
          term -> {
            recursive |= term instanceof Term.Call call && names.contains(call.function());
            loops |= term instanceof Term.Loop || term instanceof Term.Each;
          });
    }
  }

  List<Problem> problems() {
    if (!recursive && !loops) {
      return List.of();
    }
    Analysis plain = analyse(Precision.PLAIN, true, Limit.TERMINATION_STEPS);
    Set<Problem> problems = new LinkedHashSet<>(plain.disturbances);
    for (Label loop : plain.loops.keySet()) {
      Function<Analysis, List<Failure>> question = analysis -> analysis.loop(loop);
      problems.addAll(explain(question, ask(question, plain, false)));
    }
    Answer recursion = ask(Analysis::recursion, plain, mayChain());
    problems.addAll(explain(Analysis::recursion, recursion));
    if (!recursion.failures.isEmpty() && recursion.precision.summaries()) {
      // A call that never returns hides the faults after it, which are no less independent.
      List<Failure> hidden =
          plain.recursion().stream()
              .filter(
                  failure ->
                      !recursion.analysis.reaches(failure.span())
                          && recursion.failures.stream()
                              .noneMatch(other -> other.span().equals(failure.span())))
              .toList();
      problems.addAll(explain(Analysis::recursion, new Answer(Precision.PLAIN, plain, hidden)));
    }
    return List.copyOf(problems);
  }

  /** What is written is told by the variables of one call, which a chain of calls would mix up. */
  private boolean mayChain() {
    return group.stream()
        .allMatch(
            function -> function.measure().isEmpty() && effects.within(function.body()).isEmpty());
  }

  /** The answer with the fewest failures, and of those the one that knows most of whole values. */
  private Answer ask(Function<Analysis, List<Failure>> question, Analysis plain, boolean chain) {
    Answer best = new Answer(Precision.PLAIN, plain, question.apply(plain));
    if (best.failures.isEmpty()) {
      return best;
    }
    List<Precision> ladder = new ArrayList<>(loops ? List.of(Precision.INVARIANTS) : List.of());
    ladder.add(Precision.SUMMARIES);
    ladder.addAll(Precision.structural(group, types));
    for (Precision precision : ladder) {
      Answer answer = tryAt(precision, true, question).orElse(best);
      if (chain
          && precision.summaries()
          && answer.precision.equals(precision)
          && !answer.failures.isEmpty()) {
        answer = afterChaining(answer);
      }
      if (answer.failures.size() < best.failures.size() + (precision.norms().isEmpty() ? 1 : 0)) {
        best = answer;
      }
      if (best.failures.isEmpty()) {
        break;
      }
    }
    return best;
  }

  private static Answer afterChaining(Answer answer) {
    Set<Span> suspects = answer.analysis.suspectsAfterChaining();
    List<Failure> left =
        answer.failures.stream().filter(failure -> suspects.contains(failure.span())).toList();
    return left.isEmpty() && !suspects.isEmpty()
        ? answer
        : new Answer(answer.precision, answer.analysis, left);
  }

  private Optional<Answer> tryAt(
      Precision precision, boolean wraps, Function<Analysis, List<Failure>> question) {
    List<Object> key = List.of(precision, wraps);
    try {
      return analyses
          .computeIfAbsent(
              key, absent -> Optional.of(analyse(precision, wraps, Limit.INFERENCE_STEPS)))
          .map(analysis -> new Answer(precision, analysis, question.apply(analysis)));
    } catch (Budget.Exhausted tooCostly) {
      analyses.put(key, Optional.empty());
      return Optional.empty();
    }
  }

  private Analysis analyse(Precision precision, boolean wraps, Limit limit) {
    Symbols symbols = new Symbols(types, limits.budget(limit), wraps, precision.norms());
    Executor executor =
        new Executor(
            symbols,
            effects,
            callee ->
                precision.summaries() ? summaries.of(callee, precision.norms()) : Summary.UNKNOWN);
    return new Analysis(
        group, guarded, executor, precision.invariants(), limits.budget(Limit.CALL_MATRICES));
  }

  /** The analysis without overflow accepts nothing. It only picks the better explanation. */
  private List<TerminationProblem> explain(
      Function<Analysis, List<Failure>> question, Answer answer) {
    answer.analysis.symbols.renew(limits.budget(Limit.TERMINATION_STEPS));
    List<TerminationProblem> problems = new ArrayList<>();
    Optional<Answer> exact = Optional.empty();
    for (Failure failure : answer.failures) {
      TerminationProblem problem = failure.problem().get();
      Optional<TerminationProblem> overflow =
          new Overflows(answer.analysis.symbols).find(problem, failure.cycle());
      if (overflow.isPresent()) {
        exact = exact.or(() -> tryAt(answer.precision, false, question));
      }
      if (overflow.isPresent() && exact.isPresent()) {
        exact.get().analysis.symbols.renew(limits.budget(Limit.TERMINATION_STEPS));
        Set<Span> onCycle =
            failure.cycle().stream().map(Transition::span).collect(Collectors.toSet());
        problems.add(
            exact.get().failures.stream()
                .filter(
                    other -> other.span().equals(failure.span()) || onCycle.contains(other.span()))
                .findFirst()
                .map(other -> other.problem().get())
                .orElse(overflow.get()));
      } else {
        problems.add(problem);
      }
    }
    return problems;
  }
}
