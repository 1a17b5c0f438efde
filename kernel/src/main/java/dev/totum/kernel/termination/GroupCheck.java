package dev.totum.kernel.termination;

import dev.totum.kernel.arithmetic.Effort;
import dev.totum.kernel.core.Declaration;
import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Span;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.core.Terms;
import dev.totum.kernel.core.Variable;
import dev.totum.kernel.limit.Budget;
import dev.totum.kernel.limit.Limit;
import dev.totum.kernel.limit.Limits;
import dev.totum.kernel.problem.Problem;
import dev.totum.kernel.problem.TerminationProblem;
import dev.totum.kernel.summary.Precision;
import dev.totum.kernel.summary.Summaries;
import dev.totum.kernel.symbolic.Executor;
import dev.totum.kernel.symbolic.Norm;
import dev.totum.kernel.symbolic.Transition;
import dev.totum.kernel.symbolic.Transition.Site;
import dev.totum.kernel.termination.Analysis.Failure;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Each loop of a group, and its recursion, is a question of its own. The cheapest analysis that
 * can, answers it. Only the first may run into a limit; a later one that does is passed over.
 */
final class GroupCheck {
  private final List<Declaration.Function> group;
  private final Set<Term.Call> guarded;
  private final Set<Variable> naturals;
  private final Summaries summaries;
  private final Limits limits;
  private final Effort effort;
  private final Map<List<Object>, Optional<Analysis>> analyses = new HashMap<>();
  private final Relevance relevance;
  private final Analysis plain;
  private @Nullable List<Precision> ladder;

  /** The precision that settled each loop, and the last one that cleared any call. */
  final Map<Analysis.Loop, Precision> loopPrecisions = new LinkedHashMap<>();

  Precision callPrecision = Precision.PLAIN;

  private record Answer(Precision precision, Analysis analysis, List<Failure> failures) {}

  GroupCheck(
      List<Declaration.Function> group,
      Set<Term.Call> guarded,
      Set<Variable> naturals,
      Summaries summaries,
      Limits limits,
      Effort effort) {
    this.effort = effort;
    this.naturals = naturals;
    this.group = group;
    this.guarded = guarded;
    this.summaries = summaries;
    this.limits = limits;
    this.relevance = Relevance.of(group, summaries.effects());
    this.plain = analyse(Precision.PLAIN, true, Limit.TERMINATION_STEPS);
  }

  List<Problem> problems(Subterms.Settled settled) {
    Set<Problem> problems = new LinkedHashSet<>(plain.disturbances());
    for (Analysis.Loop loop : settled.loops() ? List.<Analysis.Loop>of() : plain.loops()) {
      Function<Analysis, List<Failure>> question = analysis -> analysis.loop(loop);
      Answer answer = ask(question, plain.rounds(loop));
      loopPrecisions.put(loop, answer.precision);
      problems.addAll(explain(question, answer));
    }
    Answer measures = ask(Analysis::wrongMeasures, plain.calls());
    problems.addAll(explain(Analysis::wrongMeasures, measures));

    Set<Site> calls = plain.calls().stream().map(Transition::site).collect(Collectors.toSet());
    measures.failures.forEach(failure -> calls.remove(failure.site()));
    if (!settled.recursion()) {
      problems.addAll(recursion(calls));
    }
    Set<Span> places = new HashSet<>();
    return problems.stream().filter(problem -> places.add(problem.span())).toList();
  }

  /**
   * An endless path makes only suspect calls in the end, so each analysis takes over those of the
   * last.
   */
  private List<TerminationProblem> recursion(Set<Site> calls) {
    Set<Site> suspects = plain.narrow(calls, false);

    for (int i = 0; !suspects.isEmpty() && i < ladder().size(); i++) {
      Precision precision = ladder().get(i);
      if (!mayHelp(precision, plain.calls(suspects))) {
        continue;
      }
      Set<Site> before = suspects;
      suspects =
          tryAt(
                  precision,
                  true,
                  analysis -> analysis.narrow(before, precision.unfolds() && mayChain()))
              .orElse(before);
      callPrecision = suspects.size() < before.size() ? precision : callPrecision;
    }
    if (suspects.isEmpty()) {
      return List.of();
    }

    Set<Site> left = suspects;
    Function<Analysis, List<Failure>> question = analysis -> analysis.recursion(left);
    Answer answer =
        answerAt(Precision.SUMMARIES, true, question)
            .orElseGet(() -> new Answer(Precision.PLAIN, plain, question.apply(plain)));
    return explain(question, answer);
  }

  /** What is written is told by the variables of one call, which a chain of calls would mix up. */
  private boolean mayChain() {
    return group.stream()
        .allMatch(
            function ->
                function.measure().isEmpty() && summaries.effects().writesNothing(function.body()));
  }

  private List<Precision> ladder() {
    if (ladder == null) {
      ladder = new ArrayList<>();
      if (group.stream()
          .anyMatch(
              function ->
                  Terms.any(
                      function.body(),
                      term -> term instanceof Term.Loop || term instanceof Term.Each))) {
        ladder.add(Precision.INVARIANTS);
      }
      ladder.addAll(List.of(Precision.SUMMARIES, Precision.UNFOLDING));
      List<Norm> heights = summaries.heights(group);
      if (!heights.isEmpty()) {
        ladder.add(Precision.following(heights));
      }
      for (List<Norm> norms : Norms.structural(group, summaries.types())) {
        ladder.add(Precision.following(norms));
      }
      Set<Name> wrappers = Norms.wrappers(group, summaries.types(), summaries.effects());
      if (!wrappers.isEmpty()) {
        ladder.add(Precision.notCounting(wrappers));
      }
    }
    return ladder;
  }

  /** Further norms are about constructors, and so are tried only where some data changes. */
  private boolean mayHelp(Precision precision, List<Transition> steps) {
    return precision.norms().isEmpty()
        || steps.stream()
            .anyMatch(
                step ->
                    IntStream.range(0, step.arguments().size())
                        .anyMatch(
                            i ->
                                summaries.types().isData(step.target().parameters().get(i).type())
                                    && !step.source()
                                        .parameters()
                                        .contains(step.arguments().get(i))));
  }

  /** The answer with the fewest failures, and of those the one that is easiest to explain. */
  private Answer ask(Function<Analysis, List<Failure>> question, List<Transition> steps) {
    Answer best = new Answer(Precision.PLAIN, plain, question.apply(plain));
    for (int i = 0; !best.failures.isEmpty() && i < ladder().size(); i++) {
      if (!mayHelp(ladder().get(i), steps)) {
        continue;
      }
      Answer answer = answerAt(ladder().get(i), true, question).orElse(best);
      if (answer.failures.size() < best.failures.size() + (answer.precision.unfolds() ? 0 : 1)) {
        best = answer;
      }
    }
    return best;
  }

  private Optional<Answer> answerAt(
      Precision precision, boolean wraps, Function<Analysis, List<Failure>> question) {
    return tryAt(
        precision, wraps, analysis -> new Answer(precision, analysis, question.apply(analysis)));
  }

  <T> Optional<T> tryAt(Precision precision, boolean wraps, Function<Analysis, T> question) {
    List<Object> key = List.of(precision, wraps);
    try {
      Optional<Analysis> analysis =
          analyses.computeIfAbsent(
              key, absent -> Optional.of(analyse(precision, wraps, Limit.INFERENCE_STEPS)));
      analysis.ifPresent(each -> each.symbols.renew(summaries.allowance(group)));
      return analysis.map(question);
    } catch (Budget.Exhausted tooCostly) {
      analyses.put(key, Optional.empty());
      return Optional.empty();
    }
  }

  private Analysis analyse(Precision precision, boolean wraps, Limit limit) {
    Executor executor =
        summaries.executor(
            group, precision.summaries() ? undeciding() : Set.of(), precision, wraps, limit);
    executor.economise(relevance.idle(), effort);
    return new Analysis(
        group,
        guarded,
        naturals,
        executor,
        precision.invariants(),
        limits.budget(Limit.CALL_MATRICES));
  }

  private Set<Name> undeciding() {
    return group.stream()
        .filter(
            function ->
                Terms.types(function.parameters()).stream()
                    .allMatch(type -> summaries.types().asFunction(type).isEmpty()))
        .map(Declaration::name)
        .filter(name -> !relevance.deciding().contains(name))
        .collect(Collectors.toSet());
  }

  /** The analysis without overflow accepts nothing. It only picks the better explanation. */
  private List<TerminationProblem> explain(
      Function<Analysis, List<Failure>> question, Answer answer) {
    List<TerminationProblem> problems = new ArrayList<>();
    Optional<Answer> exact = Optional.empty();
    for (Failure failure : answer.failures) {
      answer.analysis.symbols.renew(limits.budget(Limit.TERMINATION_STEPS));
      TerminationProblem problem = failure.problem().get();
      Optional<TerminationProblem> overflow =
          new Overflows(answer.analysis.symbols).find(problem, failure.cycle());
      if (overflow.isPresent()) {
        exact = exact.or(() -> answerAt(answer.precision, false, question));
      }
      if (overflow.isPresent() && exact.isPresent()) {
        exact.get().analysis.symbols.renew(limits.budget(Limit.TERMINATION_STEPS));
        Set<Site> onCycle =
            failure.cycle().stream().map(Transition::site).collect(Collectors.toSet());
        problems.add(
            exact.get().failures.stream()
                .filter(
                    other -> other.site().equals(failure.site()) || onCycle.contains(other.site()))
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
