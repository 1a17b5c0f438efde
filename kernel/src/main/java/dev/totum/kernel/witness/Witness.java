package dev.totum.kernel.witness;

import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Span;
import java.util.List;
import java.util.Set;

/** A call that never ends, and how it goes round. */
public sealed interface Witness {
  Call start();

  /** Whether the call or the loop at this place is passed again and again. */
  boolean repeats(Span place);

  /** A function with its arguments, types aside. */
  record Call(Name function, List<Picture> arguments) {}

  /**
   * Each call makes the next and waits for it, and the last equals an earlier one.
   *
   * @param places every call that is made between those two
   */
  record Recursion(List<Call> calls, Set<Span> places) implements Witness {
    @Override
    public Call start() {
      return calls.getFirst();
    }

    @Override
    public boolean repeats(Span place) {
      return places.contains(place);
    }
  }

  /**
   * A loop is in the same state at the start of two rounds.
   *
   * @param state its variables, and the containers that it could change
   * @param period how many rounds lie between them
   */
  record Loop(Call start, Span loop, List<Binding> state, int period) implements Witness {
    @Override
    public boolean repeats(Span place) {
      return loop.equals(place);
    }
  }

  /** The name is empty if the user gave none. */
  record Binding(String name, Picture value) {}
}
