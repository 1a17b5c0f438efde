package dev.totum.kernel.productivity;

import dev.totum.kernel.core.Binder;
import dev.totum.kernel.core.Declaration;
import dev.totum.kernel.core.SizeClaim;
import dev.totum.kernel.core.Sizes;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.problem.DepthProblem;
import dev.totum.kernel.problem.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * The depths that are written on one function. Only the lookahead of a function parameter is relied
 * on, and only if it is written for every size. What has no bound is fully defined.
 */
final class WrittenDepths {
  /** In place of the position of an argument, for a bound that is not left of an arrow. */
  private static final int OUTSIDE = -1;

  /**
   * A claim as a bound on a whole parameter or result, or on a whole argument of that.
   *
   * @param offset the claim's, plus the delays around the bounded type
   * @param whole whether nothing but delays and the outermost arrow lies on the way to it
   */
  private record Bound(SizeClaim claim, int argument, int offset, boolean whole) {}

  private final Laziness laziness;
  private final Declaration.Function function;
  private final List<Bound> bounds = new ArrayList<>();
  private final List<Problem> misplaced = new ArrayList<>();
  private final Setting assumed;

  WrittenDepths(Laziness laziness, Declaration.Function function) {
    this.laziness = laziness;
    this.function = function;
    function.claims(SizeClaim.class).stream()
        .filter(claim -> isCodata(claim.type()))
        .forEach(this::read);
    assumed = setting(this::isForEverySize);
  }

  /** What holds of the arguments of every call. */
  Setting assumed() {
    return assumed;
  }

  /** Compares what is written with what is inferred. */
  List<Problem> check(Inference inference) {
    if (!misplaced.isEmpty() || bounds.isEmpty()) {
      return misplaced;
    }
    Demands demands = inference.demands(setting(bound -> true)).orElse(null);
    if (demands == null) {
      return List.of();
    }
    List<Problem> problems = new ArrayList<>();
    for (Bound bound : bounds) {
      SizeClaim claim = bound.claim();
      if (claim.parameter() == SizeClaim.RESULT) {
        int inferred = Lookaheads.rounded(demands.on(demands.resultLookahead));
        if (bound.argument() != OUTSIDE && inferred > lookahead(SizeClaim.RESULT, each -> true)) {
          problems.add(
              new DepthProblem.ReturnsLookahead(
                  claim.span(), function.name(), Depth.bound(inferred)));
        }
      } else if (bound.argument() == OUTSIDE && !isForEverySize(bound)) {
        Binder parameter = function.parameters().get(claim.parameter());
        int needed = needed(claim, demands.on(parameter.variable()), demands);
        if (needed > bound.offset()) {
          problems.add(
              new DepthProblem.ReadsDeeper(
                  claim.span(),
                  function.name(),
                  parameter.variable(),
                  claim.variable(),
                  Depth.bound(Depth.add(needed, claim.offset() - bound.offset()))));
        }
      }
    }
    return problems.stream().distinct().toList();
  }

  private void read(SizeClaim claim) {
    Term type = typeAt(claim.parameter());
    int argument = OUTSIDE;
    int offset = claim.offset();
    boolean whole = true;
    for (int i = 0; i < claim.path().size(); i++) {
      int step = claim.path().get(i);
      if (!hasPart(type, step)) {
        misplaced.add(new DepthProblem.OnFunction(claim.span()));
        return;
      }
      Term.Pi arrow = laziness.arrow(type).orElse(null);
      if (arrow != null) {
        if (step != SizeClaim.RESULT && i > 0) {
          misplaced.add(new DepthProblem.OnFunction(claim.span()));
          return;
        }
        argument = i == 0 && step != SizeClaim.RESULT ? step : argument;
        whole &= i == 0;
        type = step == SizeClaim.RESULT ? arrow.result() : arrow.parameters().get(step).type();
      } else if (type instanceof Term.NamedType named) {
        whole &= Sizes.isDelayed(named);
        offset = Depth.add(offset, Sizes.isDelayed(named) ? 1 : endlessIn(named, claim));
        type = named.arguments().get(step);
      }
    }
    if (argument != OUTSIDE && !whole) {
      misplaced.add(new DepthProblem.OnFunction(claim.span()));
    } else {
      bounds.add(new Bound(claim, argument, offset, whole));
    }
  }

  /** Only a text that was written by hand can name a part that is not there. */
  private boolean hasPart(Term type, int step) {
    return laziness
        .arrow(type)
        .map(arrow -> step >= SizeClaim.RESULT && step < arrow.parameters().size())
        .orElse(
            type instanceof Term.NamedType named && step >= 0 && step < named.arguments().size());
  }

  /** To promise a depth for every element of codata is to promise more than any finite depth. */
  private int endlessIn(Term.NamedType around, SizeClaim claim) {
    return claim.parameter() == SizeClaim.RESULT && isCodata(around) ? Depth.ENDLESS : 0;
  }

  private Setting setting(Predicate<Bound> counts) {
    return new Setting(
        function.name(),
        false,
        IntStream.range(0, function.parameters().size())
            .mapToObj(i -> lookahead(i, counts))
            .toList());
  }

  /** It takes a bound on the result, and one in the same variable on each argument with a depth. */
  private int lookahead(int parameter, Predicate<Bound> counts) {
    List<Bound> own =
        bounds.stream()
            .filter(
                bound ->
                    bound.claim().parameter() == parameter && bound.whole() && counts.test(bound))
            .toList();
    Bound result =
        own.stream().filter(bound -> bound.argument() == OUTSIDE).findFirst().orElse(null);
    Term.Pi arrow = result == null ? null : laziness.arrow(typeAt(parameter)).orElse(null);
    if (result == null || arrow == null) {
      return Depth.ENDLESS;
    }
    Demands plain = new Demands(function, new Setting(function.name(), false, List.of()));
    return IntStream.range(0, arrow.parameters().size())
        .filter(i -> laziness.mayBePartial(arrow.parameters().get(i).type(), plain))
        .map(
            i ->
                own.stream()
                    .filter(
                        bound ->
                            bound.argument() == i
                                && bound.claim().variable().equals(result.claim().variable()))
                    .mapToInt(bound -> Lookaheads.rounded(bound.offset() - result.offset()))
                    .findFirst()
                    .orElse(Depth.ENDLESS))
        .max()
        .orElse(Depth.ENDLESS);
  }

  private boolean isForEverySize(Bound bound) {
    SizeClaim claim = bound.claim();
    return laziness.isArrow(typeAt(claim.parameter()))
        && function.claims(SizeClaim.class).stream()
            .allMatch(
                other ->
                    other.parameter() == claim.parameter()
                        || !other.variable().equals(claim.variable()));
  }

  /** How deep, above the claim's variable, a parameter is needed for the written result. */
  private int needed(SizeClaim claim, int offset, Demands demands) {
    int depth =
        bounds.stream()
            .filter(
                bound ->
                    bound.claim().parameter() == SizeClaim.RESULT && bound.argument() == OUTSIDE)
            .mapToInt(
                result ->
                    result.claim().variable().equals(claim.variable())
                        ? result.offset()
                        : Depth.ENDLESS)
            .max()
            .orElse(laziness.mayBePartial(function.result(), demands) ? Depth.ENDLESS : 0);
    return Depth.add(offset, depth);
  }

  private Term typeAt(int parameter) {
    return parameter == SizeClaim.RESULT
        ? function.result()
        : function.parameters().get(parameter).type();
  }

  private boolean isCodata(Term type) {
    return type instanceof Term.NamedType named
        && laziness.program().type(named.name()) instanceof Declaration.DataType data
        && data.coinductive();
  }
}
