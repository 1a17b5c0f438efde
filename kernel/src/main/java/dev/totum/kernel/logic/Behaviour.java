package dev.totum.kernel.logic;

import java.util.EnumSet;
import java.util.Set;

/** The ways in which running some code can differ from applying a total function. */
public record Behaviour(Set<Trait> traits) {
  static final Behaviour PLAIN = of();

  /** One such way. */
  public enum Trait {
    THROWS,
    DIVERGES,
    /**
     * Calls a function value or reads something mutable. The logic takes all that to be fixed, so
     * what it shows of such code is not applied to a run of it.
     */
    READS,
    /** Is no function of its arguments, so the logic cannot speak of it. */
    OPAQUE
  }

  static Behaviour of(Trait... traits) {
    return new Behaviour(Set.of(traits));
  }

  public boolean has(Trait trait) {
    return traits.contains(trait);
  }

  /** Whether any two runs on equal arguments go alike. */
  public boolean isRepeatable() {
    return !has(Trait.READS) && !has(Trait.OPAQUE);
  }

  Behaviour and(Behaviour other) {
    if (traits.containsAll(other.traits)) {
      return this;
    }
    Set<Trait> both = EnumSet.copyOf(other.traits);
    both.addAll(traits);
    return new Behaviour(both);
  }
}
