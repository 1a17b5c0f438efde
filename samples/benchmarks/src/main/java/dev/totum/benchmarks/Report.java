package dev.totum.benchmarks;

import static dev.totum.benchmarks.Peer.EVALUATOR;
import static dev.totum.benchmarks.Peer.EXPLICIT_STACK;
import static dev.totum.benchmarks.Peer.SOURCE;
import static dev.totum.benchmarks.Peer.TRAMPOLINE;

import dev.totum.benchmarks.workloads.Observation;
import dev.totum.benchmarks.workloads.Workload;
import dev.totum.benchmarks.workloads.Workload.Kind;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;

/** Prints the tables of docs/performance.md. Takes the project's root and the tables' names. */
public final class Report {
  private static final int MILLION = 1_000_000;
  private static final String PEERS = "Workload | Source | Evaluator | Trampoline | Explicit stack";
  private static final String RATIOS = "Evaluator / source | Trampoline / evaluator";

  private Report() {}

  public static void main(String[] args) throws RunnerException, IOException, InterruptedException {
    if (args.length != 2
        || !List.of("shallow", "deep", "javac").containsAll(List.of(args[1].split(",", -1)))) {
      throw new IllegalArgumentException("expected ROOT and any of shallow,deep,javac");
    }
    requireAgreement();
    if (args[1].contains("shallow")) {
      shallow();
      objectMethods();
    }
    if (args[1].contains("javac")) {
      new CompileTime(Path.of(args[0])).report();
    }
    if (args[1].contains("deep")) {
      deep();
    }
  }

  private static void requireAgreement() {
    for (Observation kind : Observation.values()) {
      if (!kind.on(Shallow.SHAPE, true).get().equals(kind.on(Shallow.SHAPE, false).get())) {
        throw new IllegalStateException("the evaluator disagrees with the records on " + kind);
      }
    }
    for (Kind kind : Kind.values()) {
      for (boolean deep : List.of(false, true)) {
        Workload workload = kind.on(new Workload.Shape(100, deep));
        for (Peer peer : Peer.values()) {
          if (!peer.run(workload).toString().equals(workload.source().toString())) {
            throw new IllegalStateException(peer + " disagrees with the source on " + kind);
          }
        }
      }
    }
  }

  private static void shallow() throws RunnerException {
    Figures figures =
        new Figures()
            .measure(Figures.of(Shallow.class, 6), SOURCE, EVALUATOR)
            .measure(Figures.of(Shallow.class, 3), TRAMPOLINE, EXPLICIT_STACK);
    header("10,000 nodes, in microseconds", PEERS + " | " + RATIOS + " | Extra bytes");
    double product = 1;
    for (Kind kind : Kind.values()) {
      row("%s | %,d", columns(figures, kind), Math.round(figures.extraBytes(kind)));
      product *= figures.timeRatio(kind, EVALUATOR, SOURCE);
    }
    double mean = Math.pow(product, 1.0 / Kind.values().length);
    System.out.printf(Locale.ROOT, "%nGeometric mean of evaluator / source: %.2f%n", mean);
  }

  private static void objectMethods() throws RunnerException {
    Figures figures = new Figures().measure(Figures.of(ObjectMethods.class, 3), SOURCE, EVALUATOR);
    header(
        "Methods of Object on 10,000 nodes, in microseconds",
        "Method | Records' own | Evaluator | Ratio");
    for (Observation kind : Observation.values()) {
      row(
          "%s | %,.1f | %,.1f | %.2f",
          title(kind),
          figures.time(kind, SOURCE),
          figures.time(kind, EVALUATOR),
          figures.timeRatio(kind, EVALUATOR, SOURCE));
    }
  }

  private static void deep() throws RunnerException {
    Figures million =
        new Figures()
            .measure(atDepth(MILLION, 3, 4, 5), SOURCE, EVALUATOR)
            .measure(atDepth(MILLION, 1, 2, 3), TRAMPOLINE, EXPLICIT_STACK);
    header("Depth 1,000,000, in milliseconds", PEERS + " | " + RATIOS + " | Extra bytes a level");
    for (Kind kind : Kind.values()) {
      row("%s | %,d", columns(million, kind), Math.round(million.extraBytes(kind) / MILLION));
    }
    Figures tenMillion =
        new Figures()
            .measure(atDepth(10 * MILLION, 2, 4, 5), EVALUATOR)
            .measure(atDepth(10 * MILLION, 1, 1, 1), SOURCE, TRAMPOLINE, EXPLICIT_STACK);
    header(
        "Depth 10,000,000, in milliseconds",
        PEERS + " | " + RATIOS + " | Evaluator / at 1,000,000");
    for (Kind kind : Kind.values()) {
      double growth = tenMillion.time(kind, EVALUATOR) / million.time(kind, EVALUATOR);
      row("%s | %.1f", columns(tenMillion, kind), growth);
    }
  }

  private static ChainedOptionsBuilder atDepth(int depth, int forks, int warmups, int runs) {
    return Figures.of(Deep.class, forks)
        .param("depth", String.valueOf(depth))
        .warmupIterations(warmups)
        .measurementIterations(runs);
  }

  private static String columns(Figures figures, Kind kind) {
    return String.format(
        Locale.ROOT,
        "%s | %,.1f | %,.1f | %,.1f | %,.1f | %.2f | %.1f",
        title(kind),
        figures.time(kind, SOURCE),
        figures.time(kind, EVALUATOR),
        figures.time(kind, TRAMPOLINE),
        figures.time(kind, EXPLICIT_STACK),
        figures.timeRatio(kind, EVALUATOR, SOURCE),
        figures.timeRatio(kind, TRAMPOLINE, EVALUATOR));
  }

  private static String title(Enum<?> kind) {
    return kind.name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }

  static void header(String title, String columns) {
    System.out.printf("%n### %s%n%n| %s |%n", title, columns);
    System.out.println("| --- |" + " ---: |".repeat(columns.split("\\|", -1).length - 1));
  }

  @SuppressWarnings("AnnotateFormatMethod") // That annotation is not a dependency.
  static void row(String format, Object... cells) {
    System.out.println("| " + String.format(Locale.ROOT, format, cells) + " |");
  }
}
