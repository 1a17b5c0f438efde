package dev.totum.runtime;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What pending calls need when they resume, kept on the heap for one call on one thread.
 *
 * <p>References and primitives lie on two stacks, so nothing is boxed. Each is a chain of chunks:
 * growing copies nothing, and no array is so large that the collector must treat it specially.
 */
public sealed class Frames permits Machine {
  /** Lies below all ints, where the outermost call looks for a state to return to. */
  static final int FINISHED = -1;

  private static final int FIRST_CHUNK = 16;
  private static final int LARGEST_CHUNK = 1 << 12;
  private static final @Nullable Object[] NO_REFERENCES = {};

  private record Full<T>(T chunk, @Nullable Full<T> below) {}

  private @Nullable Object[] references = NO_REFERENCES;
  private int referenceCount;
  private long referencesBelow;
  private @Nullable Full<@Nullable Object[]> fullReferences;

  private int[] ints = new int[FIRST_CHUNK];
  private int intCount;
  private long intsBelow;
  private @Nullable Full<int[]> fullInts;

  // The chunks last emptied are kept, or a stack that hovers at a boundary would keep allocating.
  private @Nullable Object @Nullable [] spareReferences;
  private int @Nullable [] spareInts;

  public Frames() {
    ints[intCount++] = FINISHED;
  }

  public final void push(@Nullable Object reference) {
    if (referenceCount == references.length) {
      growReferences();
    }
    references[referenceCount++] = reference;
  }

  public final @Nullable Object pop() {
    if (referenceCount == 0) {
      shrinkReferences();
    }
    Object reference = references[--referenceCount];
    references[referenceCount] = null;
    return reference;
  }

  public final void pushInt(int number) {
    if (intCount == ints.length) {
      growInts();
    }
    ints[intCount++] = number;
  }

  public final int popInt() {
    if (intCount == 0) {
      shrinkInts();
    }
    return ints[--intCount];
  }

  public final void pushLong(long number) {
    pushInt((int) number);
    pushInt((int) (number >> Integer.SIZE));
  }

  public final long popLong() {
    long high = popInt();
    return high << Integer.SIZE | Integer.toUnsignedLong(popInt());
  }

  final long referenceHeight() {
    return referencesBelow + referenceCount;
  }

  final long intHeight() {
    return intsBelow + intCount;
  }

  private void growReferences() {
    fullReferences = new Full<>(references, fullReferences);
    referencesBelow += references.length;
    references = spareReferences != null ? spareReferences : new Object[after(references.length)];
    spareReferences = null;
    referenceCount = 0;
  }

  private void shrinkReferences() {
    var full = Objects.requireNonNull(fullReferences);
    spareReferences = references;
    references = full.chunk();
    fullReferences = full.below();
    referenceCount = references.length;
    referencesBelow -= references.length;
  }

  private void growInts() {
    fullInts = new Full<>(ints, fullInts);
    intsBelow += ints.length;
    ints = spareInts != null ? spareInts : new int[after(ints.length)];
    spareInts = null;
    intCount = 0;
  }

  private void shrinkInts() {
    var full = Objects.requireNonNull(fullInts);
    spareInts = ints;
    ints = full.chunk();
    fullInts = full.below();
    intCount = ints.length;
    intsBelow -= ints.length;
  }

  private static int after(int chunkLength) {
    return Math.clamp(4L * chunkLength, FIRST_CHUNK, LARGEST_CHUNK);
  }
}
