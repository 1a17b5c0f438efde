package dev.totum;

import dev.totum.runtime.Delay;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A value that is computed when it is first asked for, and then kept.
 *
 * <p>One thread computes it while any others wait. If the computation throws, nothing is kept, and
 * the next call tries again. Values that an evaluator has delayed may depend on each other to any
 * depth. Two of these are equal only if they are the same object.
 */
public final class Lazy<T extends @Nullable Object> extends Delay {
  private Lazy(Supplier<? extends T> computation) {
    super(computation);
  }

  /** Delays the computation, which is let go of once it has given its value. */
  public static <T extends @Nullable Object> Lazy<T> of(Supplier<? extends T> computation) {
    return new Lazy<>(computation);
  }

  /**
   * The value.
   *
   * @throws IllegalStateException if computing it needs the value itself
   */
  @SuppressWarnings({"unchecked", "NullAway"}) // It is what a supplier of T gave.
  public T get() {
    return (T) force();
  }
}
