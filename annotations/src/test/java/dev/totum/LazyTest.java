package dev.totum;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;

class LazyTest {
  private final AtomicInteger runs = new AtomicInteger();

  @Test
  void computesOnceAndOnlyWhenAsked() {
    Lazy<String> lazy = Lazy.of(() -> runs.incrementAndGet() == 1 ? null : "again");
    assertThat(runs.get()).isEqualTo(0);
    assertThat(lazy.get()).isNull();
    assertThat(lazy.get()).isNull();
  }

  @Test
  void triesAgainAfterAFailure() {
    Lazy<Integer> lazy = Lazy.of(() -> 6 / runs.getAndIncrement());
    assertThrows(ArithmeticException.class, lazy::get);
    assertThat(lazy.get()).isEqualTo(6);
  }

  @Test
  void saysSoWhenItNeedsItself() {
    var self = new AtomicReference<Lazy<Integer>>();
    self.set(Lazy.of(() -> self.get().get()));
    assertThrows(IllegalStateException.class, self.get()::get);
  }

  @Test
  void computesOnceAmongThreads() throws InterruptedException {
    List<Lazy<Integer>> cells = new ArrayList<>();
    for (int i = 0; i < 2000; i++) {
      cells.add(
          Lazy.of(
              () -> {
                runs.incrementAndGet();
                LockSupport.parkNanos(1);
                return 1;
              }));
    }
    var total = new AtomicInteger();
    List<Thread> threads = new ArrayList<>();
    for (int i = 0; i < 4; i++) {
      threads.add(Thread.ofPlatform().start(() -> cells.forEach(c -> total.addAndGet(c.get()))));
    }
    for (Thread thread : threads) {
      thread.join();
    }
    assertThat(runs.get()).isEqualTo(2000);
    assertThat(total.get()).isEqualTo(8000);
  }
}
