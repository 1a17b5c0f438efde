package dev.totum.kernel.productivity;

import dev.totum.kernel.core.Declaration;
import dev.totum.kernel.core.Program;
import dev.totum.kernel.core.Sizes;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.core.Terms;
import dev.totum.kernel.effect.Effects;
import dev.totum.kernel.problem.Problem;
import dev.totum.kernel.problem.ProductivityProblem;
import dev.totum.kernel.problem.TerminationProblem;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Infers how deep the functions of each group read their arguments and each other's results. */
public final class ProductivityChecker {
  private final Program program;
  private final Inference inference;
  private final boolean hasDelays;

  public ProductivityChecker(Program program, Effects effects) {
    this.program = program;
    this.inference = new Inference(program, effects);
    this.hasDelays =
        program.types().stream()
            .anyMatch(type -> type.name().equals(Sizes.DELAYED) || isCodata(type));
  }

  /** Takes each well-typed group of total functions, callees first. */
  public Guards guards(List<Declaration.Function> group) {
    return hasDelays ? inference.admit(group) : Guards.NONE;
  }

  /**
   * Checks the depths that are written on a function and on those that it calls. If it is total,
   * its group has been seen.
   */
  public List<Problem> checkClaims(Declaration.Function function) {
    if (!hasDelays) {
      return List.of();
    }
    List<Problem> problems = new ArrayList<>(inference.breaches(function));
    problems.addAll(inference.written(function).check(inference));
    return problems;
  }

  /** The finite bounds that were inferred for a function that has passed. */
  public List<DepthBound> bounds(Declaration.Function function) {
    Demands demands =
        hasDelays ? inference.demands(inference.written(function).assumed()).orElse(null) : null;
    if (demands == null || !inference.laziness.mayBePartial(function.result(), demands)) {
      return List.of();
    }
    return function.parameters().stream()
        .filter(
            parameter ->
                !parameter.bindsType()
                    && inference.laziness.mayBePartial(parameter.type(), demands))
        .map(
            parameter ->
                new DepthBound(
                    function.name(), parameter.variable(), demands.on(parameter.variable())))
        .filter(bound -> bound.offset() != Depth.UNUSED && bound.offset() != Depth.ENDLESS)
        .toList();
  }

  /** A cycle that does not descend is a fault of productivity, if it was meant to build codata. */
  public Problem explain(Problem problem, Guards guards) {
    if (!hasDelays
        || !(problem instanceof TerminationProblem.NothingDecreases cycle)
        || !guards.depths().containsKey(cycle.span())) {
      return problem;
    }
    Guards.Edge edge = Objects.requireNonNull(guards.depths().get(cycle.span()));
    Declaration.Function caller = (Declaration.Function) program.callable(edge.caller());
    boolean canDelay =
        inference.laziness.effects().reachedFrom(caller.result()).stream()
            .anyMatch(Sizes::isDelayed);
    if (!canDelay
        && !(caller.result() instanceof Term.NamedType named
            && isCodata(program.type(named.name())))) {
      return problem;
    }
    return new ProductivityProblem(
        cycle.span(),
        caller.name(),
        Depth.bound(edge.depth()),
        canDelay && isInLambda(caller.body(), edge.call()));
  }

  private static boolean isCodata(Declaration.TypeDeclaration type) {
    return type instanceof Declaration.DataType data && data.coinductive();
  }

  private static boolean isInLambda(Term body, Term.Call call) {
    List<Term> inside = new ArrayList<>();
    Terms.forEach(
        body,
        term -> {
          if (term instanceof Term.Lambda lambda && lambda.parameters().isEmpty()) {
            Terms.forEach(lambda, inside::add);
          }
        });
    return inside.contains(call);
  }
}
