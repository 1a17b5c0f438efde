package dev.totum.kernel.refinement;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Decides claims that may rest on each other. One that comes up in its own check is assumed. */
final class Coinduction<C, R> {
  private final LinkedHashSet<C> assumed = new LinkedHashSet<>();
  private final Map<C, R> refuted = new HashMap<>();

  /** Empty if the claim holds. The search gives null if it finds nothing against it. */
  Optional<R> refutation(C claim, Supplier<@Nullable R> search) {
    int before = assumed.size();
    if (refuted.containsKey(claim) || !assumed.add(claim)) {
      return Optional.ofNullable(refuted.get(claim));
    }
    R found = search.get();
    if (found != null) {
      refuted.put(claim, found);
      // What was shown meanwhile may rest on this claim.
      while (assumed.size() > before) {
        assumed.removeLast();
      }
    }
    return Optional.ofNullable(found);
  }
}
