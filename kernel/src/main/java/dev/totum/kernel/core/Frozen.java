package dev.totum.kernel.core;

/**
 * Says of a constructor that it makes a field an unmodifiable copy. That container is no view of
 * another, and every write to it throws, so no write that returns has changed it. Its elements may
 * still change.
 */
public record Frozen(int field, Span span) implements Claim {
  public static boolean holds(Declaration.Constructor constructor, int field) {
    return constructor.claims().stream()
        .anyMatch(claim -> claim instanceof Frozen frozen && frozen.field == field);
  }
}
