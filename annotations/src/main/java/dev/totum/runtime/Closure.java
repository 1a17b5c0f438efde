package dev.totum.runtime;

import org.jspecify.annotations.Nullable;

/**
 * A lambda through which recursion can go deep. Each subclass also implements a functional
 * interface of the user's, whose methods are the reason for the prefix on these.
 */
public abstract class Closure {
  protected Closure() {}

  /** A function that does what the given one does, within so much room on the Java stack. */
  public static @Nullable Object within(@Nullable Object function, int room) {
    return function instanceof Closure closure ? closure.totumWithin(room) : function;
  }

  /** A copy that moves to the heap once it has used up the room. */
  public abstract Closure totumWithin(int room);

  /**
   * Pushes what it captured on top of its arguments, then does {@link Machine#enter(Steps, int)}.
   */
  protected abstract int totumEnter(Machine machine);
}
