package dev.totum.kernel.symbolic;

import dev.totum.kernel.arithmetic.Formula;
import dev.totum.kernel.arithmetic.Region;
import java.util.ArrayList;
import java.util.List;

/**
 * What may stay true in a loop: guesses that hold on entry, weakened until every round keeps them.
 */
final class Invariants {
  private final Head head;
  private List<Guesses.Guess> guesses;

  /**
   * @param bold whether to guess widely, which costs more
   */
  Invariants(Head head, State entry, List<Value> initial, List<Transition> rounds, boolean bold) {
    this.head = head;
    this.guesses = new Guesses(head, entry, initial).about(rounds, bold);
    while (keepWhatHolds(initial, entry)) {
      entry.symbols.budget().spend();
    }
  }

  /** The start of a round, in which all guesses hold. */
  State start() {
    State start = head.start();
    guesses.forEach(guess -> start.assume(guess.formula().map(each -> head.atStart(each, start))));
    return start;
  }

  /** Tells whether some round broke a guess. */
  boolean weaken(List<Transition> rounds) {
    boolean changed = false;
    for (Transition round : rounds) {
      changed |= keepWhatHolds(round.arguments(), round.state());
    }
    return changed;
  }

  private boolean keepWhatHolds(List<Value> arguments, State arrival) {
    State state = arrival.fork();
    List<Formula> goals =
        guesses.stream()
            .map(guess -> guess.formula().map(each -> head.at(each, arguments, state)))
            .toList();
    Region known =
        state.region(goals.stream().flatMap(goal -> goal.expressions().stream()).toList());
    List<Guesses.Guess> kept = new ArrayList<>();
    for (int i = 0; i < goals.size(); i++) {
      Formula goal = goals.get(i);
      if (known.satisfies(goal) || (goal instanceof Formula.Any && state.implies(goal))) {
        kept.add(guesses.get(i));
      } else {
        guesses.get(i).weaker().ifPresent(kept::add);
      }
    }
    boolean changed = !kept.equals(guesses);
    guesses = kept;
    return changed;
  }
}
