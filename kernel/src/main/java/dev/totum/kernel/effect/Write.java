package dev.totum.kernel.effect;

import dev.totum.kernel.core.Term;
import dev.totum.kernel.core.TypeSubstitution;
import java.util.List;

/**
 * A write to a container.
 *
 * @param parameter the position of the parameter that is written, or {@link #SHARED}
 * @param stored the types of what it puts there, as far as they remain to be judged
 * @param advances whether it only moves an iterator on, which leaves the iterator's source alone
 */
record Write(int parameter, Term container, List<Term> stored, boolean advances) {
  /** For a container that is not known to be a parameter. */
  static final int SHARED = -1;

  Write to(int other) {
    return new Write(other, container, stored, advances);
  }

  Write storing(List<Term> types) {
    return new Write(parameter, container, types, advances);
  }

  Write at(TypeSubstitution types) {
    return new Write(
        parameter,
        Reach.shortened(types.apply(container)),
        types.apply(stored).stream().map(Reach::shortened).toList(),
        advances);
  }
}
