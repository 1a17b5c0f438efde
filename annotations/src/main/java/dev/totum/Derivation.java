package dev.totum;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The evidence that one call of a {@link Partial} function ends: the same evidence for each partial
 * call that it makes. {@code toString} prints it as a call tree, at any depth.
 *
 * <pre>
 * gcd(12, 8) = 4
 *   gcd(8, 4) = 4
 *     gcd(4, 0) = 4
 * </pre>
 */
public interface Derivation {
  /** The name of the method. */
  String function();

  List<@Nullable Object> arguments();

  /** Null if the method is void, or threw an exception that its caller caught. */
  @Nullable Object result();

  /** The partial calls that it made, in their order. */
  List<Derivation> premises();
}
