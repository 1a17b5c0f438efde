package dev.totum.kernel.summary;

import dev.totum.kernel.arithmetic.Linear;
import dev.totum.kernel.arithmetic.Region;
import dev.totum.kernel.core.Name;
import dev.totum.kernel.symbolic.Frame;
import dev.totum.kernel.symbolic.Probe;
import dev.totum.kernel.symbolic.State;
import dev.totum.kernel.symbolic.Summary;
import java.math.BigInteger;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The ways in which a function has been seen to return, or to call back, with bounds for each. */
final class Outcomes {
  private static final int MOST_OUTCOMES = 6;

  /** A bound that rises more often than this is given up, so that inference ends. */
  private static final int MOST_RISES = 3;

  /** Bounds beyond this come from the ranges of types. */
  private static final int WIDEST_BOUND = 20;

  /**
   * Paths of one kind share their bounds. The components go from the most telling to the least.
   *
   * @param signs of the numbers in the result, and its truth
   * @param shapes the constructors of the arguments
   */
  record Kind(
      @Nullable Name constructor,
      List<Boolean> signs,
      boolean looped,
      int place,
      List<Optional<Name>> shapes) {
    static final Kind ONLY = new Kind(null, List.of(), false, 0, List.of());

    Summary.Outcome outcome(Map<Probe.Sum, BigInteger> bounds) {
      Map<Integer, Name> known = new HashMap<>();
      for (int i = 0; i < shapes.size(); i++) {
        int position = i;
        shapes.get(i).ifPresent(shape -> known.put(position, shape));
      }
      return new Summary.Outcome(constructor, known, bounds);
    }

    /** The first few components. */
    List<Object> coarsened(int kept) {
      return List.<Object>of(Optional.ofNullable(constructor), signs, looped, place, shapes)
          .subList(0, kept);
    }
  }

  record Sample(Kind kind, State state, Frame frame) {}

  private record Bound(BigInteger most, int rises) {}

  private final Map<Kind, Map<Probe.Sum, Bound>> kinds = new LinkedHashMap<>();

  /** Weakens the bounds until they hold of the samples, and tells whether any changed. */
  boolean cover(List<Sample> samples, Function<Kind, List<Probe.Sum>> templates) {
    Map<Kind, Summary.Outcome> seen = new LinkedHashMap<>();
    for (Sample sample : samples) {
      Summary.Outcome earlier = seen.get(sample.kind);
      Map<Probe.Sum, Bound> known = kinds.get(sample.kind);
      Collection<Probe.Sum> sums =
          earlier != null
              ? earlier.bounds().keySet()
              : known != null ? known.keySet() : templates.apply(sample.kind);
      measure(sample, sums)
          .ifPresent(outcome -> seen.merge(sample.kind, outcome, Summary.Outcome::or));
    }
    boolean changed = false;
    for (Map.Entry<Kind, Summary.Outcome> entry : seen.entrySet()) {
      Map<Probe.Sum, Bound> known = kinds.get(entry.getKey());
      Map<Probe.Sum, Bound> next = new LinkedHashMap<>();
      entry
          .getValue()
          .bounds()
          .forEach(
              (sum, most) ->
                  raise(known == null ? null : known.get(sum), sum, most)
                      .ifPresent(bound -> next.put(sum, bound)));
      changed |= !next.equals(kinds.put(entry.getKey(), next));
    }
    return changed;
  }

  private static Optional<Bound> raise(@Nullable Bound known, Probe.Sum sum, BigInteger most) {
    if (known == null || most.compareTo(known.most) <= 0) {
      return Optional.of(known == null ? new Bound(most, 0) : known);
    }
    boolean single = sum.added().size() + sum.subtracted().size() == 1;
    return known.rises < (single && !sum.added().isEmpty() ? 0 : MOST_RISES)
        ? Optional.of(new Bound(most, known.rises + 1))
        : Optional.empty();
  }

  /** Empty if the path cannot be taken. */
  private static Optional<Summary.Outcome> measure(Sample sample, Collection<Probe.Sum> sums) {
    Map<Probe.Sum, Linear> values = new LinkedHashMap<>();
    sums.forEach(sum -> values.put(sum, sample.frame.value(sum)));
    Region region = sample.state.region(values.values());
    Map<Probe.Sum, BigInteger> bounds = new LinkedHashMap<>();
    values.forEach(
        (sum, value) -> {
          BigInteger most = region.upperBound(value);
          if (most != null && (most.signum() < 0 || most.bitLength() <= WIDEST_BOUND)) {
            bounds.put(sum, most);
          }
        });
    return region.isEmpty() ? Optional.empty() : Optional.of(sample.kind.outcome(bounds));
  }

  /** A few outcomes that cover all kinds: the kinds themselves, or else coarser groups of them. */
  List<Summary.Outcome> list() {
    List<Summary.Outcome> outcomes = groupedBy(kind -> kind);
    for (int kept : List.of(4, 3, 2)) {
      outcomes =
          outcomes.size() > MOST_OUTCOMES ? groupedBy(kind -> kind.coarsened(kept)) : outcomes;
    }
    return outcomes.size() > 2 * MOST_OUTCOMES ? groupedBy(kind -> "all") : outcomes;
  }

  private List<Summary.Outcome> groupedBy(Function<Kind, Object> key) {
    Map<Object, Summary.Outcome> groups = new LinkedHashMap<>();
    kinds.forEach(
        (kind, known) -> {
          Map<Probe.Sum, BigInteger> bounds = new LinkedHashMap<>();
          known.forEach((sum, bound) -> bounds.put(sum, bound.most));
          groups.merge(key.apply(kind), kind.outcome(bounds), Summary.Outcome::or);
        });
    return groups.values().stream().distinct().toList();
  }
}
