package dev.totum.kernel.core;

/** Says of a constructor that the host's {@code equals} may do more than compare its fields. */
public record OwnEquality(Span span) implements Claim {
  public static boolean holds(Declaration.Constructor constructor) {
    return constructor.claims().stream().anyMatch(OwnEquality.class::isInstance);
  }
}
