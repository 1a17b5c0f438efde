package dev.totum.kernel.symbolic;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where control can go from a term, other than by a jump.
 *
 * @param handler collects the states in which an exception may reach the nearest try
 * @param invariants whether loops get invariants, which costs several runs of each
 */
record Flow(Trace trace, @Nullable Handler handler, boolean invariants, boolean inLambda) {
  /** Compared by identity. */
  static final class Handler {
    final List<State> states = new ArrayList<>();
  }

  record Raise(Handler handler, Trail<Write> writes) {}

  Flow handledBy(Handler inner) {
    return new Flow(trace, inner, invariants, inLambda);
  }

  Flow withoutInvariants() {
    return new Flow(trace, handler, false, inLambda);
  }

  Flow enteringLambda() {
    return new Flow(trace, null, invariants, true);
  }

  /**
   * Along a path facts only add up, so a state covers the later ones until something is written.
   */
  void mayThrow(List<State> states) {
    if (handler != null) {
      for (State state : states) {
        Raise raise = new Raise(handler, state.writes);
        if (!raise.equals(state.raised)) {
          state.raised = raise;
          trace.add(handler.states, state.fork());
        }
      }
    }
  }
}
