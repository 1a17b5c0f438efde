package dev.totum.benchmarks;

import dev.totum.benchmarks.workloads.Workload;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Each workload on 10,000 nodes. The source needs a larger stack for the two on lists. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 3, time = 300, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 3, time = 150, timeUnit = TimeUnit.MILLISECONDS)
@Fork(jvmArgs = {"-Xss16m", "-Xms512m", "-Xmx512m", "-XX:+AlwaysPreTouch"})
@SuppressWarnings("NullAway.Init") // JMH sets the fields.
public class Shallow {
  static final Workload.Shape SHAPE = new Workload.Shape(10_000, false);

  @Param public Workload.Kind kind;

  @Param public Peer peer;

  private Workload workload;

  @Setup
  public void prepare() {
    workload = kind.on(SHAPE);
  }

  @Benchmark
  public Object run() {
    return peer.run(workload);
  }
}
