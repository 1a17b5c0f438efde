package dev.totum.kernel.summary;

import dev.totum.kernel.core.Declaration;
import dev.totum.kernel.core.Name;
import dev.totum.kernel.effect.Effects;
import dev.totum.kernel.limit.Budget;
import dev.totum.kernel.limit.Limit;
import dev.totum.kernel.limit.Limits;
import dev.totum.kernel.symbolic.Norm;
import dev.totum.kernel.symbolic.Summary;
import dev.totum.kernel.symbolic.Symbols;
import dev.totum.kernel.symbolic.Types;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The summaries of the functions seen so far. Each group's are worked out when first asked for. */
public final class Summaries {
  private final Types types;
  private final Effects effects;
  private final Limits limits;
  private final Map<Name, List<Declaration.Function>> groups = new HashMap<>();
  private final Map<Request, Summary> known = new HashMap<>();

  private record Request(Name function, List<Norm> norms) {}

  public Summaries(Types types, Effects effects, Limits limits) {
    this.types = types;
    this.effects = effects;
    this.limits = limits;
  }

  /** Takes a well-typed, strongly connected group. */
  public void add(List<Declaration.Function> group) {
    group.forEach(function -> groups.put(function.name(), group));
  }

  /** A summary that also speaks of some structural norms. */
  public Summary of(Name function, List<Norm> norms) {
    List<Declaration.Function> group = groups.get(function);
    Request request = new Request(function, norms);
    if (group != null && !known.containsKey(request)) {
      Map<Name, Summary> inferred = infer(group, norms);
      for (Declaration.Function member : group) {
        known.put(
            new Request(member.name(), norms),
            inferred.getOrDefault(member.name(), Summary.UNKNOWN));
      }
    }
    return known.getOrDefault(request, Summary.UNKNOWN);
  }

  private Map<Name, Summary> infer(List<Declaration.Function> group, List<Norm> norms) {
    Symbols symbols = new Symbols(types, limits.budget(Limit.INFERENCE_STEPS), true, norms);
    try {
      return new Inference(group, symbols, effects, callee -> of(callee, norms)).summaries();
    } catch (Budget.Exhausted tooCostly) {
      return Map.of();
    }
  }
}
