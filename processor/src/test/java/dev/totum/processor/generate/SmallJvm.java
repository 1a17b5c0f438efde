package dev.totum.processor.generate;

import static com.google.common.truth.Truth.assertWithMessage;

import com.google.testing.compile.Compilation;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.tools.JavaFileObject;

/** Runs a compiled program in a JVM of its own, for tests of what it needs in stack and heap. */
final class SmallJvm {
  private SmallJvm() {}

  static void run(Compilation compilation, Path folder, String mainClass, String... options)
      throws IOException, InterruptedException {
    for (JavaFileObject file : compilation.generatedFiles()) {
      if (file.getKind() == JavaFileObject.Kind.CLASS) {
        Path copy = folder.resolve(file.getName().replace("/CLASS_OUTPUT/", ""));
        Files.createDirectories(copy.getParent());
        try (var bytes = file.openInputStream()) {
          Files.write(copy, bytes.readAllBytes());
        }
      }
    }
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of(options));
    String classPath = folder + File.pathSeparator + System.getProperty("java.class.path");
    command.addAll(List.of("-ea", "-Xss256k", "-cp", classPath, mainClass));
    Path log = folder.resolve("output.txt");
    Process process =
        new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile()).start();
    int status = process.waitFor();
    assertWithMessage("%s", Files.readString(log)).that(status).isEqualTo(0);
  }
}
