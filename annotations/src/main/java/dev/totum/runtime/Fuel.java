package dev.totum.runtime;

import dev.totum.Derivation;
import dev.totum.Outcome;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/**
 * The budget of the partial code that is running on a thread. It goes with the thread, and is not
 * passed along, so a function value spends the fuel of whoever calls it, wherever it was made.
 */
public final class Fuel {
  /** A call of an evaluator. */
  public interface Run<T extends @Nullable Object> {
    T run() throws Throwable;
  }

  /** An error, so that few handlers see it. If one does, the next unit throws it again. */
  private static final class Stop extends Error {
    private static final long serialVersionUID = 1;

    Stop() {
      super("out of fuel, or interrupted", null, false, false);
    }
  }

  private static final int UNITS_BETWEEN_POLLS = 1024;
  private static final ThreadLocal<Fuel> CURRENT = ThreadLocal.withInitial(() -> new Fuel(-1));

  /**
   * Whether any thread has had a budget. It needs no lock: a thread sees its own write, and has no
   * budget until it has written.
   */
  private static boolean anyBudget;

  /** Negative if there is no limit. */
  private final long limit;

  private long spent;

  /** When so much is spent, the limit and the thread's interrupt status are looked at. */
  private long nextStop;

  private boolean interrupted;
  private @Nullable Structure recorder;
  private @Nullable RecordedCall running;
  private @Nullable RecordedCall finished;

  private Fuel(long limit) {
    this.limit = limit;
    schedule();
  }

  /** Runs a call on a budget. */
  public static <T extends @Nullable Object> Outcome<T> within(long limit, Run<T> call) {
    return budget(limit).measure(call);
  }

  /** Runs a call of the versions that {@link #enter} and {@link #leave}, on a budget. */
  public static Outcome<Derivation> derive(long limit, Structure structure, Run<?> call) {
    Fuel fuel = budget(limit);
    fuel.recorder = structure;
    return fuel.measure(
        () -> {
          call.run();
          return Objects.requireNonNull(fuel.finished);
        });
  }

  private static Fuel budget(long limit) {
    if (limit < 0) {
      throw new IllegalArgumentException("fuel must not be negative, but is " + limit);
    }
    return new Fuel(limit);
  }

  private <T extends @Nullable Object> Outcome<T> measure(Run<T> call) {
    if (!anyBudget) {
      anyBudget = true;
    }
    Fuel outer = CURRENT.get();
    CURRENT.set(this);
    try {
      T value = call.run();
      if (!hasStopped()) {
        return new Outcome.Done<>(value, spent);
      }
    } catch (Throwable thrown) {
      // After a stop, whatever else is thrown comes from a handler that the stop set off.
      if (!hasStopped()) {
        throw Machine.rethrow(thrown);
      }
    } finally {
      CURRENT.set(outer);
    }
    if (interrupted) {
      throw cancellation();
    }
    return new Outcome.OutOfFuel<>();
  }

  private boolean hasStopped() {
    return interrupted || spent > limit;
  }

  /** Spends one unit. */
  public static void spend() {
    // Finding the thread's fuel takes as long as a small function's own work.
    if (!anyBudget && !Thread.currentThread().isInterrupted()) {
      return;
    }

    Fuel fuel = CURRENT.get();
    if (++fuel.spent > fuel.nextStop) {
      fuel.poll();
    }
  }

  private void poll() {
    if (Thread.currentThread().isInterrupted()) {
      if (limit < 0) {
        throw cancellation();
      }
      interrupted = true;
    }
    if (limit >= 0 && hasStopped()) {
      throw new Stop();
    }
    schedule();
  }

  private void schedule() {
    long poll = spent + UNITS_BETWEEN_POLLS;
    nextStop = limit < 0 ? poll : Math.min(poll, limit);
  }

  private static CancellationException cancellation() {
    return new CancellationException("the thread was interrupted");
  }

  /** Records the start of a call, if a derivation is being made. */
  public static void enter(String function, @Nullable Object[] arguments) {
    Fuel fuel = CURRENT.get();
    if (fuel.recorder != null) {
      fuel.running = new RecordedCall(fuel.running, fuel.recorder, function, arguments);
    }
  }

  /** Records that the latest call gave a value. */
  public static void leave(@Nullable Object result) {
    RecordedCall call = CURRENT.get().finish();
    if (call != null) {
      call.returned(result);
    }
  }

  /** Records that the latest call, of a void method, returned. */
  public static void leave() {
    CURRENT.get().finish();
  }

  /** Records that the latest call threw. */
  public static void fail() {
    RecordedCall call = CURRENT.get().finish();
    if (call != null) {
      call.threw();
    }
  }

  private @Nullable RecordedCall finish() {
    finished = running;
    running = finished == null ? null : finished.caller;
    return finished;
  }
}
