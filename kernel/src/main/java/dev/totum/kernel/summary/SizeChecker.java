package dev.totum.kernel.summary;

import dev.totum.kernel.arithmetic.Formula;
import dev.totum.kernel.arithmetic.Linear;
import dev.totum.kernel.arithmetic.Region;
import dev.totum.kernel.core.Declaration;
import dev.totum.kernel.core.Span;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.core.Terms;
import dev.totum.kernel.effect.Effects;
import dev.totum.kernel.limit.Limit;
import dev.totum.kernel.limit.Limits;
import dev.totum.kernel.problem.SizeProblem;
import dev.totum.kernel.problem.SizeProblem.Size;
import dev.totum.kernel.problem.SizeProblem.Subject;
import dev.totum.kernel.symbolic.Callees;
import dev.totum.kernel.symbolic.Executor;
import dev.totum.kernel.symbolic.Frame;
import dev.totum.kernel.symbolic.Head;
import dev.totum.kernel.symbolic.Norm;
import dev.totum.kernel.symbolic.Summary;
import dev.totum.kernel.symbolic.Symbols;
import dev.totum.kernel.symbolic.Trace;
import dev.totum.kernel.symbolic.Types;
import dev.totum.kernel.symbolic.WrittenSizes;
import dev.totum.kernel.symbolic.WrittenSizes.Bound;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Checks the heights that are written on a function, and those that its callees ask of the
 * functions that it passes them. Each call is assumed to keep its bounds, which is sound by
 * induction on the depth of calls, whether or not they end.
 */
public final class SizeChecker {
  private static final int MOST_TRIALS = 3;
  private static final int WIDEST_OFFSET = 16;

  private final Types types;
  private final Effects effects;
  private final Limits limits;
  private final Summaries summaries;
  private final List<Declaration.Function> group;
  private final Declaration.Function function;
  private final WrittenSizes written;
  private final Set<Norm> norms = new LinkedHashSet<>();

  /** One run of the body. */
  private record Run(Executor executor, Head head, Trace trace) {}

  public SizeChecker(
      Summaries summaries, List<Declaration.Function> group, Declaration.Function function) {
    this.types = summaries.types();
    this.effects = summaries.effects();
    this.limits = summaries.limits;
    this.summaries = summaries;
    this.group = group;
    this.function = function;
    this.written = summaries.writtenSizes(function.name());
  }

  public List<SizeProblem> problems() {
    Set<SizeProblem> problems = new LinkedHashSet<>(new SizeSignature(types, function).problems());
    norms.addAll(written.norms());
    if (norms.isEmpty()
        && !Terms.any(
            function.body(),
            term ->
                term instanceof Term.Call call
                    && !summaries.writtenSizes(call.function()).callbacks().isEmpty())) {
      return List.copyOf(problems);
    }
    norms.addAll(summaries.heights(List.of(function)));
    Run run = run(written);
    for (Bound output : written.outputs()) {
      if (!isWithin(excess(written, output, results(run)))) {
        problems.add(
            exceeded(output.span(), function, Subject.RESULT, "", output, instead(output)));
      }
    }
    written
        .passed()
        .forEach(
            (position, bounds) ->
                bounds.forEach(
                    bound -> checkPassed(run, position, bound).ifPresent(problems::add)));
    run.trace.calls().forEach(call -> problems.addAll(checkCallbacks(run, call)));
    Set<Span> places = new HashSet<>();
    return problems.stream().filter(problem -> places.add(problem.span())).toList();
  }

  private Run run(WrittenSizes own) {
    Precision precision = Precision.following(List.copyOf(norms));
    Symbols symbols =
        new Symbols(types, limits.budget(Limit.TERMINATION_STEPS), true, precision.norms());
    Callees callees =
        summaries.callees(
            group,
            false, // The group's summaries rest on what is written, and so may prove nothing else.
            callee ->
                own.equals(written)
                        || group.stream().noneMatch(member -> member.name().equals(callee))
                    ? summaries.of(callee, precision)
                    : Summary.UNKNOWN,
            callee -> callee.equals(function.name()) ? own : summaries.writtenSizes(callee));
    Executor executor = new Executor(symbols, effects, callees, true);
    Head head = executor.head(function);
    return new Run(executor, head, executor.run(function.body(), head, true));
  }

  private static List<Frame> results(Run run) {
    return run.trace.returns().stream()
        .map(path -> Frame.inside(run.head, path.state().fork(), List.of(path.value())))
        .toList();
  }

  /** By how much the bound may be exceeded on some paths; empty if by any amount. */
  private static OptionalInt excess(WrittenSizes sizes, Bound bound, List<Frame> paths) {
    int most = 0;
    for (Frame path : paths) {
      Linear excess =
          bound.value(path).minus(sizes.least(bound.variable(), path).plus(bound.offset()));
      if (path.state().implies(Formula.atMost(excess, Linear.ZERO))) {
        continue;
      }
      Region known = path.state().region(List.of(excess));
      BigInteger top = known.isEmpty() ? BigInteger.valueOf(most) : known.upperBound(excess);
      if (top == null || top.compareTo(BigInteger.valueOf(WIDEST_OFFSET)) > 0) {
        return OptionalInt.empty();
      }
      most = top.max(BigInteger.valueOf(most)).intValue();
    }
    return OptionalInt.of(most);
  }

  private static boolean isWithin(OptionalInt excess) {
    return excess.orElse(1) <= 0;
  }

  /** A bound on the same result that passes the check. */
  private Optional<Size> instead(Bound output) {
    for (String variable :
        Stream.concat(Stream.of(output), written.inputs().stream())
            .map(Bound::variable)
            .distinct()
            .toList()) {
      int offset = variable.equals(output.variable()) ? output.offset() : 0;
      for (int trial = 0; trial < MOST_TRIALS; trial++) {
        Bound tried = new Bound(output.probe(), variable, offset, output.span());
        WrittenSizes sizes =
            new WrittenSizes(
                written.inputs(), List.of(tried), written.callbacks(), written.passed());
        OptionalInt excess = excess(sizes, tried, results(run(sizes)));
        if (isWithin(excess)) {
          return Optional.of(new Size(variable, offset));
        }
        if (excess.isEmpty()) {
          break;
        }
        offset += excess.getAsInt();
      }
    }
    return Optional.empty();
  }

  private Optional<SizeProblem> checkPassed(Run run, int position, Bound bound) {
    if (!summaries.of(function.name(), Precision.SUMMARIES).callbacks().containsKey(position)) {
      return Optional.of(new SizeProblem.Inadmissible(bound.span(), SizeProblem.Place.UNDER_ARROW));
    }
    List<Frame> calls =
        run.trace.applications().stream()
            .filter(each -> each.function().equals(run.head.parameters().get(position)))
            .map(each -> Frame.inside(run.head, each.state().fork(), each.arguments()))
            .toList();
    return check(
        bound.span(), function, Subject.PASSED, position, bound, excess(written, bound, calls));
  }

  private List<SizeProblem> checkCallbacks(Run run, Trace.Call call) {
    Declaration.Function callee =
        (Declaration.Function) types.program().callable(call.call().function());
    List<SizeProblem> problems = new ArrayList<>();
    summaries
        .writtenSizes(callee.name())
        .callbacks()
        .forEach(
            (position, sizes) -> {
              Term.Pi type =
                  types.asFunction(callee.parameters().get(position).type()).orElseThrow();
              List<Frame> paths =
                  run.executor.probe(call.arguments().get(position), type, call.state());
              for (Bound output : sizes.outputs()) {
                check(
                        call.call().span(),
                        callee,
                        Subject.CALLBACK,
                        position,
                        output,
                        excess(sizes, output, paths))
                    .ifPresent(problems::add);
              }
            });
    return problems;
  }

  private static Optional<SizeProblem> check(
      Span span,
      Declaration.Function owner,
      Subject subject,
      int position,
      Bound bound,
      OptionalInt excess) {
    Optional<Size> inferred =
        excess.stream()
            .mapToObj(amount -> new Size(bound.variable(), bound.offset() + amount))
            .findFirst();
    return isWithin(excess)
        ? Optional.empty()
        : Optional.of(
            exceeded(
                span,
                owner,
                subject,
                owner.parameters().get(position).variable().name(),
                bound,
                inferred));
  }

  private static SizeProblem exceeded(
      Span span,
      Declaration.Function owner,
      Subject subject,
      String parameter,
      Bound bound,
      Optional<Size> inferred) {
    return new SizeProblem.Exceeded(
        span,
        owner.name(),
        subject,
        parameter,
        new Size(bound.variable(), bound.offset()),
        inferred);
  }
}
