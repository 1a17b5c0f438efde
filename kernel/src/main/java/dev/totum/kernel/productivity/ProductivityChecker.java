package dev.totum.kernel.productivity;

import dev.totum.kernel.core.Binder;
import dev.totum.kernel.core.Declaration;
import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Program;
import dev.totum.kernel.core.Sizes;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.core.Terms;
import dev.totum.kernel.effect.Effects;
import dev.totum.kernel.problem.Problem;
import dev.totum.kernel.problem.ProductivityProblem;
import dev.totum.kernel.problem.TerminationProblem;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;

/** Infers how deep the functions of each group read their arguments and each other's results. */
public final class ProductivityChecker {
  /** The rounds, beyond one for each function, after which a growing demand is taken as endless. */
  private static final int PATIENCE = 8;

  private final Program program;
  private final Laziness laziness;
  private final boolean hasDelays;

  /** Where type arguments have nothing to delay, or are fully defined. This shows productivity. */
  private final Map<Name, Demands> plain = new HashMap<>();

  /** Where they may be partly defined. A function that has none here needs all arguments whole. */
  private final Map<Name, Demands> general = new HashMap<>();

  public ProductivityChecker(Program program, Effects effects) {
    this.program = program;
    this.laziness = new Laziness(effects);
    this.hasDelays = program.types().stream().anyMatch(type -> type.name().equals(Sizes.DELAYED));
  }

  /** Takes each well-typed group, callees first. */
  public Guards guards(List<Declaration.Function> group) {
    if (!hasDelays) {
      return Guards.NONE;
    }
    Guards guards = Guards.of(solve(group, plain, false), group.size());
    if (group.stream()
        .anyMatch(function -> function.parameters().stream().anyMatch(Binder::bindsType))) {
      // The termination check will pass over the guarded calls, so the same induction must work
      // here.
      Guards again = Guards.of(solve(group, general, true), group.size());
      if (!again.guarded().containsAll(guards.guarded())) {
        group.forEach(function -> general.remove(function.name()));
      }
    }
    return guards;
  }

  /** Checks the depths that are written on a function whose group has been seen. */
  public List<Problem> checkClaims(Declaration.Function function) {
    Demands demands = plain.get(function.name());
    return demands == null ? List.of() : new DepthClaims(program, laziness, demands).problems();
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
    if (!laziness.effects().reachedFrom(caller.result()).stream().anyMatch(Sizes::isDelayed)) {
      return problem;
    }
    OptionalInt depth =
        edge.depth() == Depth.ENDLESS ? OptionalInt.empty() : OptionalInt.of(edge.depth());
    return new ProductivityProblem(
        cycle.span(), caller.name(), depth, isInLambda(caller.body(), edge.call()));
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

  private List<Guards.Edge> solve(
      List<Declaration.Function> group, Map<Name, Demands> known, boolean partly) {
    Map<Name, Demands> members = new LinkedHashMap<>();
    group.forEach(function -> members.put(function.name(), new Demands(function, partly)));
    known.putAll(members);
    boolean grown = true;
    for (int round = 0; grown; round++) {
      grown = false;
      for (Demands demands : members.values()) {
        if (round > PATIENCE + group.size()) {
          demands.widen();
        }
        new DemandWalk(program, laziness, this::offset, demands).walk();
        grown |= demands.hasGrown();
      }
    }
    List<Guards.Edge> edges = new ArrayList<>();
    members.forEach(
        (caller, demands) ->
            Terms.forEach(
                demands.function.body(),
                term -> {
                  if (term instanceof Term.Call call && members.containsKey(call.function())) {
                    edges.add(new Guards.Edge(caller, call, demands.calls.getOrDefault(call, 0)));
                  }
                }));
    return edges;
  }

  private int offset(Declaration.Function callee, boolean partly, int position) {
    Demands demands = (partly ? general : plain).get(callee.name());
    if (demands == null) {
      return Depth.ENDLESS;
    }
    Binder parameter = callee.parameters().get(position);
    return laziness.needed(parameter.type(), demands.on(parameter.variable()), 0, demands);
  }
}
