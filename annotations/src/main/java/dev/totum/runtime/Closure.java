package dev.totum.runtime;

import java.util.Arrays;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A lambda through which recursion can go deep. Each subclass also implements a functional
 * interface of the user's, whose methods are the reason for the prefix on these.
 */
public abstract class Closure {
  private static final Set<String> COMPOSING = Set.of("andThen", "compose", "and", "or", "negate");

  private static final ClassValue<Boolean> KEEPS_DEFAULTS =
      new ClassValue<>() {
        @Override
        protected Boolean computeValue(Class<?> type) {
          return Arrays.stream(type.getMethods())
              .filter(method -> COMPOSING.contains(method.getName()))
              .allMatch(
                  method ->
                      method.getDeclaringClass().getPackageName().equals("java.util.function"));
        }
      };

  protected Closure() {}

  /** Whether the receiver's {@code andThen} and its like would do what the JDK's own do. */
  public static boolean composePlainly(@Nullable Object receiver, @Nullable Object other) {
    return receiver != null && other != null && KEEPS_DEFAULTS.get(receiver.getClass());
  }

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
