package dev.totum.kernel.summary;

import dev.totum.kernel.core.Name;
import dev.totum.kernel.symbolic.Norm;
import java.util.List;
import java.util.Set;

/**
 * How much an analysis looks at. A higher precision costs more, and is tried only on what the lower
 * ones left open.
 *
 * @param unfolds whether small callees are run in place, and the first round of a loop by itself
 * @param norms the norms that it follows beyond size, length and value
 * @param uncounted the constructors that add nothing to a size
 */
public record Precision(
    boolean invariants, boolean summaries, boolean unfolds, List<Norm> norms, Set<Name> uncounted) {
  public static final Precision PLAIN = new Precision(false, false, false, List.of(), Set.of());
  public static final Precision INVARIANTS = new Precision(true, false, false, List.of(), Set.of());
  public static final Precision SUMMARIES = new Precision(true, true, false, List.of(), Set.of());
  public static final Precision UNFOLDING = following(List.of());

  public static Precision following(List<Norm> norms) {
    return new Precision(true, true, true, norms, Set.of());
  }

  public static Precision notCounting(Set<Name> constructors) {
    return new Precision(true, true, true, List.of(), constructors);
  }
}
