package dev.totum.benchmarks;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** What JMH measured on inputs of one shape: medians over all iterations of all forks. */
final class Figures {
  private final Map<List<String>, RunResult> results = new HashMap<>();

  static ChainedOptionsBuilder of(Class<?> benchmark, int forks) {
    return new OptionsBuilder()
        .include(benchmark.getName())
        .forks(forks)
        // Large pages keep page faults out of the times, where the system has them.
        .jvmArgsAppend(
            "-XX:+IgnoreUnrecognizedVMOptions",
            "-XX:+UseTransparentHugePages",
            "-Dsun.misc.unsafe.memory.access=allow")
        .addProfiler(GCProfiler.class)
        .shouldFailOnError(true)
        .verbosity(VerboseMode.SILENT);
  }

  Figures measure(ChainedOptionsBuilder options, Peer... peers) throws RunnerException {
    options.param("peer", Arrays.stream(peers).map(Peer::name).toArray(String[]::new));
    for (RunResult result : new Runner(options.build()).run()) {
      var parameters = result.getParams();
      results.put(List.of(parameters.getParam("kind"), parameters.getParam("peer")), result);
    }
    return this;
  }

  double time(Enum<?> kind, Peer peer) {
    return median(result(kind, peer).getPrimaryResult());
  }

  double timeRatio(Enum<?> kind, Peer over, Peer under) {
    return time(kind, over) / time(kind, under);
  }

  /** The bytes that one run of the evaluator allocates beyond the source. */
  double extraBytes(Enum<?> kind) {
    return bytes(kind, Peer.EVALUATOR) - bytes(kind, Peer.SOURCE);
  }

  private double bytes(Enum<?> kind, Peer peer) {
    return median(
        Objects.requireNonNull(result(kind, peer).getSecondaryResults().get("gc.alloc.rate.norm")));
  }

  private RunResult result(Enum<?> kind, Peer peer) {
    return Objects.requireNonNull(results.get(List.of(kind.name(), peer.name())));
  }

  private static double median(Result<?> result) {
    return result.getStatistics().getPercentile(50);
  }
}
