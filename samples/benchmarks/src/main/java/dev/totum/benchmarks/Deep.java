package dev.totum.benchmarks;

import dev.totum.benchmarks.workloads.Workload;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/**
 * Each workload at a great depth, one run at a time. All run on one thread with a huge stack, whose
 * pages the warm-up has touched.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(jvmArgs = {"-Xms6g", "-Xmx6g", "-Xmn3g"})
@SuppressWarnings("NullAway.Init") // JMH sets the fields.
public class Deep {
  private static final long STACK_BYTES = 12L << 30;
  private static final int TRAINING_DEPTH = 2000;
  private static final int TRAINING_RUNS = 200;

  @Param public Workload.Kind kind;

  @Param({"1000000", "10000000"})
  public int depth;

  @Param public Peer peer;

  private Workload workload;
  private ExecutorService thread;

  /** Small runs first, so that the JIT has seen recursion return before the large one starts. */
  @Setup
  public void prepare() throws InterruptedException, ExecutionException {
    thread = Executors.newSingleThreadExecutor(task -> new Thread(null, task, "deep", STACK_BYTES));
    Workload small = kind.on(new Workload.Shape(TRAINING_DEPTH, true));
    for (int i = 0; i < TRAINING_RUNS; i++) {
      thread.submit(() -> peer.run(small)).get();
    }
    workload = kind.on(new Workload.Shape(depth, true));
  }

  /** Each run starts with an empty young generation, on pages that the warm-up has touched. */
  @Setup(Level.Iteration)
  public void collect() {
    System.gc();
  }

  @TearDown
  public void finish() {
    thread.shutdown();
  }

  @Benchmark
  public Object run() throws InterruptedException, ExecutionException {
    return thread.submit(() -> peer.run(workload)).get();
  }
}
