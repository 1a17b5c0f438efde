package dev.totum.processor;

import static com.google.common.truth.Truth.assertThat;
import static dev.totum.processor.testing.Sources.source;

import dev.totum.processor.testing.Project;
import dev.totum.processor.testing.Sources;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.RoundEnvironment;
import javax.annotation.processing.SupportedAnnotationTypes;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import javax.tools.JavaFileObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RoundsTest {
  private static final JavaFileObject USER =
      source(
          "User",
          """
          @interface Make {}
          @Make @dev.totum.Fun public class User {
            @dev.totum.Data record Box(Made made) {}
            static int size(Box box) { return box.made().size(); }
          }
          """);

  @TempDir Path folder;

  /** Writes one source in each round. */
  @SupportedAnnotationTypes("*")
  private static final class Maker extends AbstractProcessor {
    private final Deque<JavaFileObject> sources;

    Maker(JavaFileObject... sources) {
      this.sources = new ArrayDeque<>(List.of(sources));
    }

    @Override
    public SourceVersion getSupportedSourceVersion() {
      return SourceVersion.latestSupported();
    }

    @Override
    public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
      JavaFileObject next = sources.poll();
      if (next != null) {
        String name = next.getName().replaceAll("^/|\\.java$", "");
        try (Writer out = processingEnv.getFiler().createSourceFile(name).openWriter()) {
          out.write(Sources.text(next));
        } catch (IOException e) {
          throw new UncheckedIOException(e);
        }
      }
      return false;
    }
  }

  private List<String> compileWith(JavaFileObject... generated) throws IOException {
    return new Project(folder).compile(List.of(), List.of(new Maker(generated)), USER);
  }

  @Test
  void waitsForATypeThatIsGeneratedRoundsLater() throws IOException {
    assertThat(
            compileWith(
                source("Other", "class Other {}"), source("Made", "record Made(int size) {}")))
        .isEmpty();
    try (Stream<Path> files = Files.list(folder)) {
      assertThat(
              files
                  .map(file -> file.getFileName().toString())
                  .filter(name -> name.endsWith(".java")))
          .containsExactly("Other.java", "Made.java", "UserEval.java");
    }
  }

  @Test
  void reportsTheFunctionsOfAllRoundsOnceEach() throws IOException {
    JavaFileObject first =
        source("First", "@dev.totum.Fun class First { static int one() { return 1; } }");
    JavaFileObject later =
        source("Later", "@dev.totum.Fun class Later { static int two() { return First.one(); } }");
    Path report = folder.resolve("report");
    assertThat(
            new Project(folder)
                .compile(List.of("-Atotum.report=" + report), List.of(new Maker(later)), first))
        .isEmpty();
    assertThat(
            Files.readAllLines(report.resolve("report.json")).stream()
                .map(String::strip)
                .filter(line -> line.startsWith("\"id\""))
                .toList())
        .containsExactly("\"id\": \"First#one()\",", "\"id\": \"Later#two()\",");
  }

  @Test
  void checksTheGeneratedTypeLikeAnyOther() throws IOException {
    List<String> errors =
        compileWith(
            source(
                "Made", "record Made(int size, java.util.function.ToIntFunction<User.Box> f) {}"));
    assertThat(errors.getFirst()).contains("[totum:positivity]");
  }

  @Test
  void leavesATypeThatNeverComesToJavac() throws IOException {
    List<String> errors = compileWith();
    assertThat(errors).hasSize(1);
    assertThat(errors.getFirst()).startsWith("User.java:3: cannot find symbol");
  }

  @Test
  void refusesWhatItCouldNotCheckEvenIfJavacLooksAtNoBody() throws IOException {
    JavaFileObject source =
        source(
            "Loop", "class Loop { @dev.totum.Fun static int f(int n) { return LoopEval.f(n); } }");
    List<String> errors = new Project(folder).compile(List.of("-proc:only"), List.of(), source);
    assertThat(errors).hasSize(1);
    assertThat(errors.getFirst()).contains("needs generated code");
  }
}
