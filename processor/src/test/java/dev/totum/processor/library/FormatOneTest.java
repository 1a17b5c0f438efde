package dev.totum.processor.library;

import static com.google.common.truth.Truth.assertThat;
import static dev.totum.processor.testing.Sources.source;

import dev.totum.processor.testing.Project;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A jar in format 1, with its evaluators, has to work with every later version. */
class FormatOneTest {
  private static final Path JAR = Path.of("src", "test", "resources", "format-1", "shelf.jar");

  @Test
  void checkedCodeUsesAllThatTheJarDescribes(@TempDir Path folder) throws IOException {
    Project project =
        new Project(folder, JAR)
            .accept(
                source(
                    "Reader",
                    """
                    import dev.totum.*;
                    import shelf.*;
                    import shelf.Shelf.*;
                    public class Reader {
                      @Fun static int log(Nat n) { return n instanceof Succ(var p) ? 1 + log(Shelf.half(p)) : 0; }
                      @Fun static @Positive Nat seven() { return Shelf.next(Shelf.of(6)); }
                      @Fun static long both() { return Shelf.size(seven()) + Shelf.from(2).tail().get().head(); }
                      public static String run() {
                        Nat deep = ShelfEval.of(100_000);
                        return ReaderEval.log(deep) + " " + ReaderEval.both() + " " + ShelfEval.size(deep)
                            + " " + ShelfEval.collatzWithin(9, 6);
                      }
                    }
                    """));
    assertThat(project.call("Reader", "run")).isEqualTo("16 10 100000 Done[value=8, calls=9]");

    List<String> errors =
        project.compile(
            source(
                "Wrong",
                """
                @dev.totum.Fun class Wrong {
                  static Object negative() { return shelf.Shelf.of(-1); }
                  static int partial() { return shelf.Shelf.collatz(6); }
                }
                """));
    assertThat(errors).hasSize(2);
    assertThat(errors.get(0)).startsWith("Wrong.java:2: [totum:type]");
    assertThat(errors.get(1)).startsWith("Wrong.java:3: [totum:effect]");
  }
}
