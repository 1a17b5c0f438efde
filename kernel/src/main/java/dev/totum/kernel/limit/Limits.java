package dev.totum.kernel.limit;

import java.util.HashMap;
import java.util.Map;

/** The value of each {@link Limit} in one run: the standard one, unless it is overridden. */
public record Limits(Map<Limit, Long> overrides) {
  public static final Limits STANDARD = new Limits(Map.of());

  public Limits with(Limit limit, long value) {
    Map<Limit, Long> changed = new HashMap<>(overrides);
    changed.put(limit, value);
    return new Limits(Map.copyOf(changed));
  }

  /** A full allowance, for one declaration or group. */
  public Budget budget(Limit limit) {
    return new Budget(limit, of(limit));
  }

  public long of(Limit limit) {
    return overrides.getOrDefault(limit, limit.standard());
  }
}
