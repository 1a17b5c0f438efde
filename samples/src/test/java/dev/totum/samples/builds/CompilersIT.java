package dev.totum.samples.builds;

import static com.google.common.truth.Truth.assertThat;
import static dev.totum.samples.builds.Workspace.ANNOTATIONS;
import static dev.totum.samples.builds.Workspace.ECJ;
import static dev.totum.samples.builds.Workspace.PROCESSOR;
import static dev.totum.samples.builds.Workspace.path;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;

import dev.totum.samples.builds.Workspace.Result;
import java.lang.module.ModuleFinder;
import java.nio.file.Path;
import java.util.jar.JarFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.api.io.TempDir;

/** The packaged jars under the command-line compilers. */
class CompilersIT {
  /** As an editor on Windows saves it. */
  private static final String LISTS =
      """
      import dev.totum.*;
      public class Lists {
      \t// Größe, à la française
      \t@Data sealed interface Liste {}
      \trecord Leer() implements Liste {}
      \trecord Glied(char été, Liste übrig) implements Liste {}
      \t@Fun static String zeichen(Liste list) {
      \t\treturn list instanceof Glied(var été, var übrig) ? été + zeichen(%s) : "ß$L*/\\\\u";
      \t}
      \t@Fun @Decreases("höhe - n") static int zähle(int n, int höhe) {
      \t\treturn n >= höhe ? 0 : 1 + zähle(n + 1, höhe);
      \t}
      \tpublic static void main(String[] arguments) {
      \t\tassert ListsEval.zeichen(new Glied('é', new Leer())).equals("\\u00e9\\u00df$L*/\\\\u");
      \t\tassert ListsEval.zähle(0, 100_000) == 100_000;
      \t}
      }
      """
          .replace("\n", "\r\n");

  private static final Result SILENT = new Result(0, "");

  private final Workspace workspace;

  CompilersIT(@TempDir Path folder) {
    workspace = new Workspace(folder);
  }

  @Test
  void compilesLatin1WithoutAWarningAndAgainOverItsOwnOutput() throws Exception {
    workspace.write("Lists.java", LISTS.formatted("übrig"), ISO_8859_1);
    assertThat(workspace.javac("-encoding", "ISO-8859-1", "-Xlint:all", "-Werror", "Lists.java"))
        .isEqualTo(SILENT);
    assertThat(
            workspace.javac(
                "-encoding", "ISO-8859-1", "-cp", path("out", ANNOTATIONS), "Lists.java"))
        .isEqualTo(SILENT);
    assertThat(workspace.java("Lists")).isEqualTo(SILENT);
  }

  @Test
  void pointsAtTheRightPlaceInUtf16WithAByteOrderMark() throws Exception {
    workspace.write("Lists.java", LISTS.formatted("list"), UTF_16);
    Result result = workspace.javac("-encoding", "UTF-16", "Lists.java");
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.output()).startsWith("Lists.java:8: error: [totum:termination] zeichen");
    assertThat(result.output()).contains("übrig");
    assertThat(result.output().strip()).endsWith("1 error");
  }

  @Test
  @EnabledForJreRange(minVersion = 25)
  void checksACompactSourceFile() throws Exception {
    String text =
        "@dev.totum.Fun static int f(int n) { return n <= 0 ? 0 : f(%s); } void main() {}";
    workspace.write("Good.java", text.formatted("n - 1"));
    workspace.write("Bad.java", text.formatted("n"));
    assertThat(workspace.javac("Good.java").status()).isEqualTo(0);
    assertThat(workspace.javac("Bad.java").linesWith("error: [totum:termination]")).hasSize(1);
  }

  @Test
  void eclipsesCompilerGivesOneError() throws Exception {
    workspace.write("Lists.java", LISTS.formatted("übrig").replace("ListsEval", "Lists"));
    Result result = ecj("Lists.java");
    assertThat(result.status()).isNotEqualTo(0);
    assertThat(result.linesWith("[totum:unsupported] Totum works only in javac")).hasSize(1);
    assertThat(result.output()).contains("1 problem (1 error)");
  }

  @Test
  void eclipsesCompilerDoesNotPassAnAnnotationThatItHides() throws Exception {
    workspace.write(
        "Local.java",
        "class Local { void run() { @dev.totum.Fun class Inner {} new Inner().hashCode(); } }");
    Result result = ecj("Local.java");
    assertThat(result.status()).isNotEqualTo(0);
    assertThat(result.linesWith("[totum:")).hasSize(1);
  }

  @Test
  void theAnnotationsAreAModuleWithSourcesAndJavadoc() throws Exception {
    var module = ModuleFinder.of(Path.of(ANNOTATIONS)).find("dev.totum").orElseThrow().descriptor();
    assertThat(module.isAutomatic()).isFalse();
    assertThat(module.requires().stream().map(required -> required.name()))
        .containsExactly("java.base");
    try (var sources = new JarFile(ANNOTATIONS.replace(".jar", "-sources.jar"));
        var javadoc = new JarFile(ANNOTATIONS.replace(".jar", "-javadoc.jar"))) {
      assertThat(sources.getEntry("dev/totum/Fun.java")).isNotNull();
      assertThat(javadoc.getEntry("dev/totum/Fun.html")).isNotNull();
    }
  }

  private Result ecj(String file) throws Exception {
    return workspace.java(
        "-jar",
        ECJ,
        "-21",
        "-encoding",
        "UTF-8",
        "-d",
        "out",
        "-cp",
        ANNOTATIONS,
        "-processorpath",
        PROCESSOR,
        file);
  }
}
