package dev.totum.runtime;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A call stack on the heap, which serves one call on one thread.
 *
 * <p>To call a function, a state pushes the values that it needs afterwards, then the state to
 * resume in, then the arguments. To return, it sets the result and goes to the state that it pops.
 */
public final class Machine extends Frames {
  /**
   * How much of the Java stack an evaluator may use, in frames of about 200 bytes. A stack of 256
   * KB has some 150 KB to give, and must hold this twice, as a callback may start another
   * evaluator, along with whatever the JVM needs to load and link classes at that depth.
   */
  public static final int ROOM = 192;

  /** Marks where control passed to the states of another evaluator. */
  private static final int COME_BACK = -2;

  /** Marks a call whose exceptions its caller handles. */
  private static final int GUARD = -3;

  /** The result of the call that last returned, if it is a reference. */
  public @Nullable Object value;

  /** The result of the call that last returned, if it is a primitive. */
  public long bits;

  private Steps steps;
  private @Nullable Throwable failure;

  // The heights of the stacks at the innermost guard; zero if there is none.
  private long guardedReferences;
  private long guardedInts;

  public Machine(Steps steps) {
    this.steps = steps;
  }

  /** Throws any exception as it is, checked or not. Returns nothing; callers throw the result. */
  @SuppressWarnings("unchecked")
  public static <T extends Throwable> RuntimeException rethrow(Throwable thrown) throws T {
    throw (T) thrown;
  }

  /**
   * Called as {@code last(x, x = null)}, so that a frame does not keep alive the start of a stream
   * that its callee walks along.
   */
  public static <T extends @Nullable Object> T last(T value, @Nullable Object cleared) {
    return value;
  }

  /** What a switch throws when no case takes the value. */
  public static RuntimeException unmatched(@Nullable Object value) {
    return value == null ? new NullPointerException() : new MatchException(null, null);
  }

  /** Runs the function that starts in the given state, whose arguments have been pushed. */
  public void run(int start) {
    int state = start;
    while (state != FINISHED) {
      try {
        state = state >= 0 ? steps.run(this, state) : passMark(state);
      } catch (Throwable thrown) {
        if (guardedInts == 0) {
          throw rethrow(thrown);
        }
        unwind();
        failure = thrown;
        state = popInt();
      }
    }
  }

  private int passMark(int mark) {
    if (mark == GUARD) {
      guardedInts = popLong();
      guardedReferences = popLong();
    }
    steps = (Steps) Objects.requireNonNull(pop());
    return popInt();
  }

  /**
   * Comes before the arguments of a call from within a try block. The caller is then resumed even
   * if the call throws, and has to start with {@link #throwFailure}.
   */
  public void guard() {
    push(steps);
    pushLong(guardedReferences);
    pushLong(guardedInts);
    pushInt(GUARD);
    guardedReferences = referenceHeight();
    guardedInts = intHeight();
  }

  /** Throws what the guarded call threw, if it did. */
  public void throwFailure() {
    Throwable thrown = failure;
    if (thrown != null) {
      failure = null;
      throw rethrow(thrown);
    }
  }

  private void unwind() {
    while (referenceHeight() > guardedReferences) {
      pop();
    }
    while (intHeight() > guardedInts) {
      popInt();
    }
  }

  /** Comes before the arguments of a call that may {@link #enter} another evaluator. */
  public void leave() {
    int resume = popInt();
    pushInt(resume);
    // A tail call finds the way back already marked, and so takes no space.
    if (resume >= 0) {
      push(steps);
      pushInt(COME_BACK);
    }
  }

  /** Moves to a state of any evaluator. The running state must return the result at once. */
  public int enter(Steps target, int state) {
    steps = target;
    return state;
  }

  /** Moves to the start of a closure, whose arguments have been pushed. */
  public int enter(Object closure) {
    return ((Closure) closure).totumEnter(this);
  }
}
