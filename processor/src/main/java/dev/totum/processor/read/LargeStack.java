package dev.totum.processor.read;

import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/**
 * Lends the checker a stack that holds whatever javac itself can nest. The caller waits, so javac's
 * objects are never used by two threads at once.
 */
public final class LargeStack {
  /** Reserved, not committed: only what is used costs memory. */
  private static final long BYTES = 1L << 30;

  private LargeStack() {}

  /** Anything that walks trees or terms. */
  public interface Work {
    void run() throws Exception;
  }

  /** Gives what the work threw, if anything. */
  public static Optional<Throwable> run(Work work) {
    CompletableFuture<Optional<Throwable>> outcome = new CompletableFuture<>();
    Runnable guarded =
        () -> {
          try {
            work.run();
            outcome.complete(Optional.empty());
          } catch (Throwable thrown) {
            outcome.complete(Optional.of(thrown));
          }
        };
    thread(guarded).start();
    return outcome.join();
  }

  public static Thread thread(Runnable work) {
    return new Thread(null, work, "totum", BYTES);
  }
}
