package dev.totum.kernel.effect;

import dev.totum.kernel.core.Term;
import dev.totum.kernel.core.TypeSubstitution;
import java.util.List;

/**
 * A write to a container.
 *
 * @param parameter the position of the parameter that is written, or {@link #SHARED}
 * @param stored the types of what it puts there, as far as they remain to be judged
 * @param covariant whether the container's real type may have narrower arguments
 */
record Write(int parameter, Term container, List<Term> stored, Kind kind, boolean covariant) {
  Write(int parameter, Term container, List<Term> stored, Kind kind) {
    this(parameter, container, stored, kind, false);
  }

  enum Kind {
    /** Only moves an iterator on, which leaves the iterator's source alone. */
    ADVANCES,
    /** Puts something in, which the views of a map do not allow. */
    ADDS,
    /** Anything at all, by a function that nobody has described. */
    UNKNOWN,
    OTHER
  }

  /** For a container that is not known to be a parameter. */
  static final int SHARED = -1;

  boolean advances() {
    return kind == Kind.ADVANCES;
  }

  boolean mayAdd() {
    return kind == Kind.ADDS || kind == Kind.UNKNOWN;
  }

  Write to(int other) {
    return new Write(other, container, stored, kind, covariant);
  }

  Write covariantIf(boolean condition) {
    return new Write(parameter, container, stored, kind, covariant || condition);
  }

  Write storing(List<Term> types) {
    return new Write(parameter, container, types, kind, covariant);
  }

  Write at(TypeSubstitution types) {
    return new Write(
        parameter,
        Reach.shortened(types.apply(container)),
        types.apply(stored).stream().map(Reach::shortened).toList(),
        kind,
        covariant);
  }
}
