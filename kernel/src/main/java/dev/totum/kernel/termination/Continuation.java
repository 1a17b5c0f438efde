package dev.totum.kernel.termination;

import dev.totum.kernel.arithmetic.Formula;
import dev.totum.kernel.arithmetic.Linear;
import dev.totum.kernel.symbolic.Head;
import dev.totum.kernel.symbolic.Transition;
import dev.totum.kernel.symbolic.Transition.Node;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * On an endless path every transition is followed by another. So what all the transitions from a
 * node require may be assumed of the arguments of those that lead to it. This is how an index that
 * has wrapped around ends a loop: the next round throws.
 */
final class Continuation {
  private static final int MOST_REQUIREMENTS = 12;

  private Continuation() {}

  /** The transitions that may have a successor, with what follows from having one. */
  static List<Transition> of(List<Transition> transitions) {
    Map<Node, List<Transition>> leaving = new LinkedHashMap<>();
    transitions.forEach(
        each -> leaving.computeIfAbsent(each.from(), node -> new ArrayList<>()).add(each));
    Map<Node, List<Linear>> required = new HashMap<>();
    leaving.forEach((node, all) -> required.put(node, requirements(node.head(), all)));
    List<Transition> continuing = new ArrayList<>();
    for (Transition original : transitions) {
      Transition each = original.fork();
      List<Linear> values =
          required.getOrDefault(each.to(), List.of()).stream().map(each::after).toList();
      values.forEach(value -> each.state().assume(Formula.atMost(value, Linear.ZERO)));
      if (!each.state().region(values).isEmpty()) {
        continuing.add(each);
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
        .filter(guard -> leaving.stream().allMatch(each -> requires(each.fork(), guard)))
        .toList();
  }

  private static boolean requires(Transition transition, Linear guard) {
    return transition.state().implies(Formula.atMost(transition.before(guard), Linear.ZERO));
  }
}
