package dev.totum.runtime;

import java.lang.ref.WeakReference;
import org.jspecify.annotations.Nullable;

/**
 * Shares the codata that a function without parameters returns. The reference is weak, or the start
 * of a stream would keep alive all that has ever been read of it.
 */
public final class Memo {
  private volatile WeakReference<Object> kept = new WeakReference<>(null);

  private Memo() {}

  public static Object create() {
    return new Memo();
  }

  /** Null if there is no value yet, or nobody uses it any more. */
  public static @Nullable Object get(Object memo) {
    return ((Memo) memo).kept.get();
  }

  /** Returns the value to share, which is another if another thread was first. */
  public static @Nullable Object keep(Object memo, @Nullable Object value) {
    synchronized (memo) {
      Object earlier = get(memo);
      if (earlier != null) {
        return earlier;
      }
      ((Memo) memo).kept = new WeakReference<>(value);
      return value;
    }
  }
}
