package dev.totum.kernel.symbolic;

import dev.totum.kernel.core.Name;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What has been shown of every call of a function.
 *
 * @param returns a call that returns has one of these outcomes
 * @param callbacks by position, the parameters that the function only calls, and never keeps; each
 *     such call has one of the outcomes
 */
public record Summary(List<Outcome> returns, Map<Integer, List<Outcome>> callbacks) {
  public static final Summary UNKNOWN =
      new Summary(List.of(new Outcome(null, Map.of(), Map.of())), Map.of());

  /** Says only which parameters are called and never kept. */
  public Summary withoutBounds() {
    Map<Integer, List<Outcome>> any = new HashMap<>();
    callbacks.keySet().forEach(position -> any.put(position, UNKNOWN.returns));
    return new Summary(UNKNOWN.returns, any);
  }

  /**
   * Upper bounds that hold together.
   *
   * @param constructor that of the result, if it is known
   * @param shapes by position, the constructors that arguments must have for it to come about
   */
  public record Outcome(
      @Nullable Name constructor, Map<Integer, Name> shapes, Map<Probe.Sum, BigInteger> bounds) {
    Outcome withoutSizes() {
      Map<Probe.Sum, BigInteger> kept = new LinkedHashMap<>(bounds);
      kept.keySet()
          .removeIf(
              sum ->
                  Stream.concat(sum.added().stream(), sum.subtracted().stream())
                      .anyMatch(probe -> Norm.isOrdinal(probe.norm())));
      return new Outcome(constructor, shapes, kept);
    }

    /** One outcome that covers both. */
    public Outcome or(Outcome other) {
      Map<Probe.Sum, BigInteger> common = new LinkedHashMap<>();
      bounds.forEach(
          (sum, most) -> {
            BigInteger theirs = other.bounds.get(sum);
            if (theirs != null) {
              common.put(sum, most.max(theirs));
            }
          });
      Map<Integer, Name> both = new HashMap<>(shapes);
      both.entrySet().retainAll(other.shapes.entrySet());
      return new Outcome(
          Objects.equals(constructor, other.constructor) ? constructor : null, both, common);
    }
  }
}
