package dev.totum.kernel.termination;

import dev.totum.kernel.arithmetic.Formula;
import dev.totum.kernel.arithmetic.Linear;
import dev.totum.kernel.symbolic.Head;
import dev.totum.kernel.symbolic.State;
import dev.totum.kernel.symbolic.Transition;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * On an endless path every transition is followed by another. So what all the transitions from a
 * head require may be assumed of the arguments of those that lead to it. This is how an index that
 * has wrapped around ends a loop: the next round throws.
 */
final class Continuation {
  private static final int MOST_REQUIREMENTS = 12;

  private Continuation() {}

  /** The transitions that may have a successor, with what follows from having one. */
  static List<Transition> of(List<Transition> transitions) {
    Map<Head, List<Transition>> leaving = new LinkedHashMap<>();
    transitions.forEach(
        each -> leaving.computeIfAbsent(each.source(), head -> new ArrayList<>()).add(each));
    Map<Head, List<Linear>> required = new HashMap<>();
    leaving.forEach((head, all) -> required.put(head, requirements(head, all)));
    List<Transition> continuing = new ArrayList<>();
    for (Transition each : transitions) {
      State state = each.state().fork();
      List<Linear> values =
          required.getOrDefault(each.target(), List.of()).stream()
              .map(guard -> each.target().at(guard, each.arguments(), state))
              .toList();
      values.forEach(value -> state.assume(Formula.atMost(value, Linear.ZERO)));
      if (!state.region(values).isEmpty()) {
        continuing.add(
            new Transition(each.source(), each.target(), each.arguments(), state, each.span()));
      }
    }
    return continuing;
  }

  private static List<Linear> requirements(Head head, List<Transition> leaving) {
    return leaving.stream()
        .flatMap(each -> head.guards(each.state()).stream())
        .filter(head::varies)
        .distinct()
        .limit(MOST_REQUIREMENTS)
        .filter(guard -> leaving.stream().allMatch(each -> requires(each, guard)))
        .toList();
  }

  private static boolean requires(Transition transition, Linear guard) {
    State state = transition.state().fork();
    return state.implies(Formula.atMost(transition.source().atStart(guard, state), Linear.ZERO));
  }
}
