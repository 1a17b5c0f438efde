package dev.totum.samples.builds;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A folder in which the JDK's own commands run with the packaged jars. */
record Workspace(Path folder) {
  static final String ANNOTATIONS = absolute("../annotations/target/totum-annotations.jar");
  static final String KERNEL = absolute("../kernel/target/totum-kernel.jar");
  static final String PROCESSOR = absolute("../processor/target/totum-processor.jar");
  static final String ECJ = absolute("target/tools/ecj.jar");
  static final String LOMBOK = absolute("target/tools/lombok.jar");

  /** The exit status, and both streams. */
  record Result(int status, String output) {
    List<String> linesWith(String text) {
      return output.lines().filter(line -> line.contains(text)).toList();
    }
  }

  static String path(String... entries) {
    return String.join(File.pathSeparator, entries);
  }

  void write(String name, String text) throws IOException {
    write(name, text, UTF_8);
  }

  void write(String name, String text, Charset encoding) throws IOException {
    Files.writeString(folder.resolve(name), text, encoding);
  }

  /** Compiles into the folder {@code out}. Later arguments override the paths. */
  Result javac(String... arguments) throws IOException, InterruptedException {
    return run(
        List.of(
            "javac",
            "-J-XX:TieredStopAtLevel=1",
            "-J-XX:+UseSerialGC",
            "-J-Duser.language=en",
            "-J-Dstderr.encoding=UTF-8",
            "-d",
            "out",
            "-cp",
            ANNOTATIONS,
            "--processor-path",
            PROCESSOR),
        arguments);
  }

  Result java(String... arguments) throws IOException, InterruptedException {
    return run(
        List.of("java", "-XX:TieredStopAtLevel=1", "-ea", "-cp", path("out", ANNOTATIONS)),
        arguments);
  }

  private Result run(List<String> start, String... arguments)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(start);
    command.set(0, Path.of(System.getProperty("java.home"), "bin", start.getFirst()).toString());
    command.addAll(List.of(arguments));
    Process process =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    return new Result(process.waitFor(), output);
  }

  private static String absolute(String file) {
    return Path.of(file).toAbsolutePath().normalize().toString();
  }
}
