package dev.totum.runtime;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A call stack on the heap, which serves one call on one thread.
 *
 * <p>To call a function, a state pushes the values that it needs afterwards, then the state to
 * resume in, then the arguments. To return, it sets the result and goes to the state that it pops.
 *
 * <p>References and primitives lie on two stacks, so nothing is boxed. Each is a list of chunks:
 * growing copies nothing, and no array is so large that the collector must treat it specially.
 */
public final class Machine {
  /**
   * How much of the Java stack an evaluator may use, in frames of about 200 bytes. A stack of 256
   * KB has some 150 KB to give, and must hold this twice, as a callback may start another
   * evaluator, along with whatever the JVM needs to load and link classes at that depth.
   */
  public static final int ROOM = 192;

  private static final int FINISHED = -1;

  /** Marks where control passed to the states of another evaluator. */
  private static final int COME_BACK = -2;

  /** Marks a call whose exceptions its caller handles. */
  private static final int GUARD = -3;

  private static final int FIRST_CHUNK = 32;
  private static final int LARGEST_CHUNK = 1 << 14;

  /** The result of the call that last returned, if it is a reference. */
  public @Nullable Object value;

  /** The result of the call that last returned, if it is a primitive. */
  public long bits;

  private Steps steps;
  private @Nullable Throwable failure;

  // The heights of the stacks at the innermost guard; zero if there is none.
  private long guardedReferences;
  private long guardedInts;

  private @Nullable Object[] references = new Object[FIRST_CHUNK];
  private int referenceCount;
  private long referencesBelow;
  private final List<@Nullable Object[]> fullReferences = new ArrayList<>();

  private int[] ints = new int[FIRST_CHUNK];
  private int intCount;
  private long intsBelow;
  private final List<int[]> fullInts = new ArrayList<>();

  // The chunks last emptied are kept, or a stack that hovers at a boundary would keep allocating.
  private @Nullable Object @Nullable [] spareReferences;
  private int @Nullable [] spareInts;

  public Machine(Steps steps) {
    this.steps = steps;
    ints[intCount++] = FINISHED;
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
    guardedReferences = referencesBelow + referenceCount;
    guardedInts = intsBelow + intCount;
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
    while (referencesBelow + referenceCount > guardedReferences) {
      pop();
    }
    while (intsBelow + intCount > guardedInts) {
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

  public void push(@Nullable Object reference) {
    if (referenceCount == references.length) {
      growReferences();
    }
    references[referenceCount++] = reference;
  }

  public @Nullable Object pop() {
    if (referenceCount == 0) {
      shrinkReferences();
    }
    Object reference = references[--referenceCount];
    references[referenceCount] = null;
    return reference;
  }

  public void pushInt(int number) {
    if (intCount == ints.length) {
      growInts();
    }
    ints[intCount++] = number;
  }

  public int popInt() {
    if (intCount == 0) {
      shrinkInts();
    }
    return ints[--intCount];
  }

  public void pushLong(long number) {
    pushInt((int) number);
    pushInt((int) (number >> Integer.SIZE));
  }

  public long popLong() {
    long high = popInt();
    return high << Integer.SIZE | Integer.toUnsignedLong(popInt());
  }

  private void growReferences() {
    @Nullable Object[] next =
        spareReferences != null ? spareReferences : new Object[after(references.length)];
    fullReferences.add(references);
    referencesBelow += references.length;
    references = next;
    spareReferences = null;
    referenceCount = 0;
  }

  private void shrinkReferences() {
    spareReferences = references;
    references = fullReferences.removeLast();
    referenceCount = references.length;
    referencesBelow -= references.length;
  }

  private void growInts() {
    int[] next = spareInts != null ? spareInts : new int[after(ints.length)];
    fullInts.add(ints);
    intsBelow += ints.length;
    ints = next;
    spareInts = null;
    intCount = 0;
  }

  private void shrinkInts() {
    spareInts = ints;
    ints = fullInts.removeLast();
    intCount = ints.length;
    intsBelow -= ints.length;
  }

  private static int after(int chunkLength) {
    return Math.min(4 * chunkLength, LARGEST_CHUNK);
  }
}
