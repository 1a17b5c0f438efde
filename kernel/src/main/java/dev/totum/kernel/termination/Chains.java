package dev.totum.kernel.termination;

import dev.totum.kernel.limit.Budget;
import dev.totum.kernel.symbolic.Transition;
import dev.totum.kernel.symbolic.Transition.Site;
import dev.totum.kernel.symbolic.Value;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Narrows down the calls under suspicion as dependency pairs do: it runs each callee on what its
 * caller knows, so that constructors and flags carry across calls.
 *
 * <p>An endless path makes only suspect calls in the end. So every two or three calls in a row on
 * it are one of the chains here, and neighbouring chains overlap as their nodes say.
 */
final class Chains {
  private static final int MOST_PAIRS = 400;
  private static final int MOST_TRIPLES = 120;

  private final Function<Transition, List<Transition>> successors;
  private final Function<List<Transition>, Set<Site>> descent;
  private Set<Site> suspects;

  /**
   * @param successors the calls that the callee of a call may go on to make
   * @param descent the sites among some transitions that remain under suspicion
   */
  Chains(
      Set<Site> suspects,
      Function<Transition, List<Transition>> successors,
      Function<List<Transition>, Set<Site>> descent) {
    this.suspects = suspects;
    this.successors = successors;
    this.descent = descent;
  }

  Set<Site> narrow(List<Transition> calls) {
    try {
      List<Transition> pairs = extend(fewer(suspect(calls)));
      judge(pairs);
      if (!suspects.isEmpty()
          && suspect(pairs).size() <= MOST_TRIPLES
          && calls.stream().anyMatch(Chains::mayCarryContext)) {
        judge(extend(suspect(pairs)));
      }
    } catch (Budget.Exhausted tooCostly) {
      return suspects;
    }
    return suspects;
  }

  /** Numbers alone seldom gain from a third call, and cost the most. */
  private static boolean mayCarryContext(Transition call) {
    return call.arguments().stream()
            .anyMatch(
                argument -> argument instanceof Value.Built || argument instanceof Value.Truth)
        || call.target().parameters().stream()
            .anyMatch(each -> call.state().types().isData(each.type()));
  }

  /** Measures the last call of each chain, and then the one before it. */
  private void judge(List<Transition> chains) {
    suspects = descent.apply(suspect(chains));
    suspects = descent.apply(suspect(chains).stream().map(Transition::hindsight).toList());
  }

  private List<Transition> extend(List<Transition> chains) {
    return chains.stream()
        .flatMap(chain -> successors.apply(chain).stream().map(next -> next.following(chain)))
        .toList();
  }

  private List<Transition> suspect(List<Transition> chains) {
    return chains.stream().filter(chain -> suspects.containsAll(chain.route())).toList();
  }

  private static List<Transition> fewer(List<Transition> calls) {
    Map<List<Object>, List<Transition>> sites = new LinkedHashMap<>();
    calls.forEach(
        call ->
            sites
                .computeIfAbsent(List.of(call.site(), call.target()), key -> new ArrayList<>())
                .add(call));
    return sites.values().stream()
        .flatMap(
            paths ->
                paths.size() * sites.size() <= MOST_PAIRS
                    ? paths.stream()
                    : Stream.of(Transition.merge(paths)))
        .toList();
  }
}
