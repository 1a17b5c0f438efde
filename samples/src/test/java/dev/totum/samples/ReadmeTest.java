package dev.totum.samples;

import static com.google.common.truth.Truth.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The README's first screen shows what really happens. */
class ReadmeTest {
  private static final Path README = Path.of("..", "README.md");

  @Test
  void showsTheErrorThatJavacPrints(@TempDir Path classes) throws IOException {
    Path source = Path.of("src", "test", "resources", "refused", "Calc.java");
    var printed = new StringWriter();
    var writer = new PrintWriter(printed, true);
    int status =
        ToolProvider.findFirst("javac")
            .orElseThrow()
            .run(
                writer,
                writer,
                "-cp",
                System.getProperty("java.class.path"),
                "-proc:full",
                "-d",
                classes.toString(),
                source.toString());

    assertThat(status).isEqualTo(1);
    String error =
        printed.toString().replace(source.getParent() + File.separator, "").replace("1 error", "");
    assertThat(error).contains("[totum:termination]");
    assertThat(Files.readString(README)).contains(error.strip());
    assertThat(Files.readString(README)).contains(Files.readString(source));
  }

  @Test
  void theCorrectedFunctionRunsAMillionLevelsDeep() {
    assertThat(CalcEval.eval(Calc.sumUpTo(1_000_000))).isEqualTo(500_000_500_000L);
  }
}
