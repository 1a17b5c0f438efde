package dev.totum.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** Times javac from start to exit, in a new JVM each time, with Totum and without. */
record CompileTime(Path root) {
  private static final int RUNS = 5;

  void report() throws IOException, InterruptedException {
    Report.header(
        "javac, in seconds",
        "Project | `-proc:none` | Idle processor | Totum | Totum / `-proc:none`");
    measure("400 classes of 10 functions, one in 20 checked", Projects.everyday(400, 20), true);
    double many = measure("200 classes, all checked", Projects.everyday(200, 1), true);
    double few = measure("20 classes, all checked", Projects.everyday(20, 1), true);
    double large = measure("One class of 2,000 functions", Projects.oneClass(200), true);
    double small = measure("One class of 200 functions", Projects.oneClass(20), true);
    measure("One function of 50 conditional updates", Projects.rules(50), true);
    for (boolean ends : List.of(true, false)) {
      String verdict = ends ? ", accepted" : ", refused";
      measure("200 mutually recursive functions" + verdict, Projects.mutual(200, ends), ends);
      measure("12 permuted arguments" + verdict, Projects.permuting(12, ends), ends);
    }
    System.out.printf(
        Locale.ROOT,
        "%nTime added for 2,000 functions over that for 200: %.1f in classes of 10, %.1f in one"
            + " class%n",
        many / few,
        large / small);
  }

  /** Returns the seconds that Totum adds. */
  private double measure(String title, List<String> sources, boolean accepted)
      throws IOException, InterruptedException {
    Path folder = root.resolve("samples/benchmarks/target/javac/" + title.replaceAll("\\W+", "-"));
    Files.createDirectories(folder);
    List<String> files = new ArrayList<>();
    for (String source : sources) {
      files.add(Files.writeString(folder.resolve("C" + files.size() + ".java"), source).toString());
    }
    double[] plain = new double[RUNS];
    double[] idle = new double[RUNS];
    double[] checked = new double[RUNS];
    String ownClasses = "--processor-path=" + System.getProperty("java.class.path");
    for (int i = 0; i < RUNS; i++) {
      plain[i] = javac(folder, files, true, "-proc:none");
      idle[i] = javac(folder, files, true, ownClasses, "-processor", IdleProcessor.class.getName());
      checked[i] = javac(folder, files, accepted, "--processor-path=" + jar("processor"));
    }
    double before = median(plain);
    double after = median(checked);
    Report.row(
        "%s | %.2f | %.2f | %.2f | %.2f", title, before, median(idle), after, after / before);
    return after - before;
  }

  private double javac(Path folder, List<String> files, boolean succeeds, String... processing)
      throws IOException, InterruptedException {
    Path out = Files.createTempDirectory(folder, "out");
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "javac").toString());
    command.addAll(List.of(processing));
    command.addAll(List.of("-cp", jar("annotations"), "-d", out.toString()));
    command.addAll(files);
    Path log = folder.resolve("javac.log");
    long start = System.nanoTime();
    int status =
        new ProcessBuilder(command)
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start()
            .waitFor();
    double seconds = (System.nanoTime() - start) / 1e9;
    delete(out);
    if (succeeds ? status != 0 : !Files.readString(log).contains("[totum:termination]")) {
      throw new IllegalStateException("javac gave the wrong verdict; see " + log);
    }
    return seconds;
  }

  private static void delete(Path folder) throws IOException {
    try (var files = Files.walk(folder)) {
      for (Path file : files.toList().reversed()) {
        Files.delete(file);
      }
    }
  }

  private String jar(String module) {
    return root.resolve(module + "/target/totum-" + module + ".jar").toString();
  }

  private static double median(double[] values) {
    Arrays.sort(values);
    return values[values.length / 2];
  }
}
