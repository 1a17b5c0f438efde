package dev.totum.runtime;

import java.util.Objects;
import java.util.concurrent.atomic.AtomicReferenceFieldUpdater;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The workings of {@link dev.totum.Lazy}. To an evaluator it is a closure without parameters, so
 * one that forces another goes on to the heap as any call does.
 *
 * <p>A frame on the heap can hold no monitor, so a thread claims the computation through a field.
 */
public abstract class Delay extends Closure {
  private static final AtomicReferenceFieldUpdater<Delay, @Nullable Thread> RUNNER =
      AtomicReferenceFieldUpdater.newUpdater(Delay.class, Thread.class, "runner");

  /** Has one state, in which a computation on the heap has ended. */
  private static final Steps FINISH = Delay::finish;

  /** What the frames between an evaluator and a computation take. */
  private static final int OWN_ROOM = 2;

  /** Null once the value is there; that write publishes it. */
  private volatile @Nullable Supplier<?> computation;

  private volatile @Nullable Thread runner;
  private volatile boolean awaited;
  private @Nullable Object value;

  protected Delay(Supplier<?> computation) {
    this.computation = Objects.requireNonNull(computation, "computation");
  }

  protected final @Nullable Object force() {
    totumWithin(Machine.ROOM);
    return value;
  }

  /** Computes the value now, so that asking for it takes no room. */
  @Override
  public final Closure totumWithin(int room) {
    Supplier<?> claimed = computation == null ? null : claim();
    if (claimed != null) {
      try {
        keep(
            (claimed instanceof Closure deep
                    ? (Supplier<?>) deep.totumWithin(room - OWN_ROOM)
                    : claimed)
                .get());
      } finally {
        release();
      }
    }
    return this;
  }

  @Override
  protected final int totumEnter(Machine machine) {
    if (!(computation instanceof Closure) || !(claim() instanceof Closure claimed)) {
      machine.value = force();
      return machine.popInt();
    }
    machine.push(this);
    machine.pushInt(machine.enter(FINISH, 0));
    machine.guard();
    return claimed.totumEnter(machine);
  }

  private static int finish(Machine machine, int state) {
    var delay = (Delay) Objects.requireNonNull(machine.pop());
    try {
      machine.throwFailure();
      delay.keep(machine.value);
    } finally {
      delay.release();
    }
    return machine.popInt();
  }

  /** The computation, which this thread must then run and release; null if the value is there. */
  private @Nullable Supplier<?> claim() {
    while (!RUNNER.compareAndSet(this, null, Thread.currentThread())) {
      awaitRelease();
    }
    Supplier<?> claimed = computation;
    if (claimed == null) {
      release();
    }
    return claimed;
  }

  private void keep(@Nullable Object result) {
    value = result;
    computation = null;
  }

  private void release() {
    runner = null;
    if (awaited) {
      synchronized (this) {
        notifyAll();
      }
    }
  }

  /** Like waiting for a monitor, this cannot be interrupted. */
  private synchronized void awaitRelease() {
    if (Thread.currentThread().equals(runner)) {
      throw new IllegalStateException("a Lazy needs its own value in order to compute it");
    }
    awaited = true;
    boolean interrupted = false;
    while (runner != null) {
      try {
        wait();
      } catch (InterruptedException later) {
        interrupted = true;
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
