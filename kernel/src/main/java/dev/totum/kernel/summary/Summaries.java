package dev.totum.kernel.summary;

import dev.totum.kernel.core.Declaration;
import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Proofs;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.core.Terms;
import dev.totum.kernel.effect.Effects;
import dev.totum.kernel.limit.Budget;
import dev.totum.kernel.limit.Limit;
import dev.totum.kernel.limit.Limits;
import dev.totum.kernel.symbolic.Callees;
import dev.totum.kernel.symbolic.Executor;
import dev.totum.kernel.symbolic.Norm;
import dev.totum.kernel.symbolic.Summary;
import dev.totum.kernel.symbolic.Symbols;
import dev.totum.kernel.symbolic.Types;
import dev.totum.kernel.symbolic.WrittenSizes;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** The summaries of the functions seen so far. Each group's are worked out when first asked for. */
public final class Summaries {
  private static final int MOST_SHARES = 3;
  private static final int SHARES_OF_A_LOOP = 2;
  private static final int MOST_LOOPS = 2;

  private final Types types;
  private final Effects effects;
  final Limits limits;
  private final Map<Name, List<Declaration.Function>> groups = new HashMap<>();
  private final Map<Name, Integer> recursiveLoops = new HashMap<>();
  private final Map<Name, Boolean> recursive = new HashMap<>();
  private final Map<Name, WrittenSizes> written = new HashMap<>();
  private final Map<Name, Boolean> abridged = new HashMap<>();
  private final Map<Request, Summary> known = new HashMap<>();

  private record Request(Name function, Precision precision) {}

  public Summaries(Types types, Effects effects, Limits limits) {
    this.types = types;
    this.effects = effects;
    this.limits = limits;
  }

  public Types types() {
    return types;
  }

  public Effects effects() {
    return effects;
  }

  /** Takes a well-typed, strongly connected group. */
  public void add(List<Declaration.Function> group) {
    group.forEach(function -> groups.put(function.name(), group));
  }

  private boolean isAbridged(Name name) {
    return abridged.computeIfAbsent(
        name,
        key ->
            types.program().callable(name) instanceof Declaration.Function function
                && Proofs.isAbridged(function, types.program()));
  }

  public Summary of(Name function, Precision precision) {
    List<Declaration.Function> group = groups.get(function);
    Request request = new Request(function, precision);
    if (group != null && precision.summaries() && !known.containsKey(request)) {
      Map<Name, Summary> inferred = infer(group, precision);
      for (Declaration.Function member : group) {
        known.put(
            new Request(member.name(), precision),
            inferred.getOrDefault(member.name(), Summary.UNKNOWN));
      }
    }
    return known.getOrDefault(request, Summary.UNKNOWN);
  }

  /**
   * These are checked with their function, and may be assumed of the calls that it makes itself.
   */
  public WrittenSizes writtenSizes(Name function) {
    return types.program().callable(function) instanceof Declaration.Function declared
            && !declared.claims().isEmpty()
        ? written.computeIfAbsent(function, name -> new SizeSignature(types, declared).sizes())
        : WrittenSizes.NONE;
  }

  /** The heights that are written on some functions, or on those that they call. */
  public List<Norm> heights(List<Declaration.Function> functions) {
    Set<Norm> norms = new LinkedHashSet<>();
    for (Declaration.Function function : functions) {
      norms.addAll(writtenSizes(function.name()).norms());
      Terms.forEach(
          function.body(),
          term -> {
            if (term instanceof Term.Call call) {
              norms.addAll(writtenSizes(call.function()).norms());
            }
          });
    }
    return List.copyOf(norms);
  }

  /** An executor for the bodies of a group, with an allowance of its own. */
  public Executor executor(
      List<Declaration.Function> group, Precision precision, boolean wraps, Limit limit) {
    return executor(group, Set.of(), precision, wraps, limit);
  }

  /** The same, which does without the summaries of some functions. */
  public Executor executor(
      List<Declaration.Function> group,
      Set<Name> ignored,
      Precision precision,
      boolean wraps,
      Limit limit) {
    Symbols symbols = symbols(precision, limits.budget(limit), wraps);
    return new Executor(
        symbols,
        effects,
        callees(
            group,
            false,
            callee -> ignored.contains(callee) ? Summary.UNKNOWN : of(callee, precision),
            this::writtenSizes),
        precision.unfolds());
  }

  private Symbols symbols(Precision precision, Budget budget, boolean wraps) {
    return new Symbols(types.notCounting(precision.uncounted()), budget, wraps, precision.norms());
  }

  Callees callees(
      List<Declaration.Function> group,
      boolean inferring,
      Function<Name, Summary> summaries,
      Function<Name, WrittenSizes> sizes) {
    Set<Name> members = group.stream().map(Declaration::name).collect(Collectors.toSet());
    return new Callees() {
      @Override
      public Summary summary(Name function) {
        // Those who pass a callback on count on its calls being recorded, so these stay.
        Summary summary = summaries.apply(function);
        return isAbridged(function) ? summary.withoutBounds() : summary;
      }

      @Override
      public boolean mayUnfold(Name function) {
        return groups.containsKey(function) && (!members.contains(function) || isHelper(function));
      }

      @Override
      public boolean isHelper(Name function) {
        return inferring && members.contains(function) && !callsItself(function);
      }

      @Override
      public boolean isRecursive(Name function) {
        return recursive.computeIfAbsent(function, Summaries.this::callsItsGroup);
      }

      @Override
      public WrittenSizes writtenSizes(Name function) {
        return sizes.apply(function);
      }
    };
  }

  /**
   * A larger group is allowed more, up to a point. So is one that recurses inside loops, whose
   * invariants are found anew for each weakening of the summaries.
   */
  public Budget allowance(List<Declaration.Function> group) {
    Limit limit = Limit.INFERENCE_STEPS;
    int shares =
        Math.min(group.size(), MOST_SHARES)
            + SHARES_OF_A_LOOP * Math.min(recursiveLoops(group), MOST_LOOPS);
    return limits
        .with(limit, Math.min(limits.of(limit), Long.MAX_VALUE / shares) * shares)
        .budget(limit);
  }

  private int recursiveLoops(List<Declaration.Function> group) {
    return recursiveLoops.computeIfAbsent(
        group.getFirst().name(),
        first -> {
          Set<Name> members = group.stream().map(Declaration::name).collect(Collectors.toSet());
          Predicate<Term> recurses =
              term -> term instanceof Term.Call call && members.contains(call.function());
          return (int)
              group.stream()
                  .flatMap(function -> Terms.all(function.body(), Term.Loop.class).stream())
                  .filter(loop -> Terms.any(loop.body(), recurses))
                  .count();
        });
  }

  private boolean callsItsGroup(Name function) {
    List<Declaration.Function> group = groups.getOrDefault(function, List.of());
    return group.size() != 1 || callsItself(function);
  }

  private boolean callsItself(Name function) {
    return types.program().callable(function) instanceof Declaration.Function declared
        && Terms.any(
            declared.body(),
            term -> term instanceof Term.Call call && call.function().equals(function));
  }

  private Map<Name, Summary> infer(List<Declaration.Function> group, Precision precision) {
    Symbols symbols = symbols(precision, allowance(group), true);
    try {
      return new Inference(group, symbols, effects, callee -> of(callee, precision))
          .summaries(
              assumed ->
                  new Executor(
                      symbols,
                      effects,
                      callees(group, true, assumed, this::writtenSizes),
                      precision.unfolds()));
    } catch (Budget.Exhausted tooCostly) {
      return Map.of();
    }
  }
}
