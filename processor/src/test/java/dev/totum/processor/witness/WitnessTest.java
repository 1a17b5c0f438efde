package dev.totum.processor.witness;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import com.google.testing.compile.Compilation;
import dev.totum.processor.testing.Compilations;
import dev.totum.processor.testing.EndlessCalls;
import dev.totum.processor.testing.Refusals;
import dev.totum.processor.testing.Sources;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.tools.Diagnostic;
import javax.tools.JavaFileObject;
import org.junit.jupiter.api.Test;

/**
 * In the sources, {@code // shows: text} is on the line of an error that has a witness with that
 * text, and {@code // none} on that of an error which must have none.
 */
class WitnessTest {
  private static final Path FOLDER = Path.of("src", "test", "resources", "witness");
  private static final String NO_PROOF = "No proof was found";

  @Test
  void showsCallsThatReallyNeverEnd() throws Exception {
    JavaFileObject source = read("Endless");
    Compilation compilation = Compilations.compile(source);
    List<String> lines = Sources.text(source).lines().toList();
    Map<Long, String> messages = messages(compilation);
    for (int i = 0; i < lines.size(); i++) {
      String[] parts = lines.get(i).split("// shows: ", -1);
      if (parts.length > 1) {
        assertWithMessage("%s", lines.get(i)).that(messages.remove(i + 1L)).contains(parts[1]);
      }
    }
    assertThat(messages).isEmpty();
    assertThat(EndlessCalls.assertAllLoop(compilation, List.of(source))).isAtLeast(30);
  }

  @Test
  void claimsNoLoopWhereJavaEndsOrNobodyCanKnow() throws IOException {
    JavaFileObject source = read("Unproved");
    List<String> lines = Sources.text(source).lines().toList();
    Map<Long, String> messages = messages(Compilations.compile(source));
    for (int i = 0; i < lines.size(); i++) {
      if (lines.get(i).endsWith("// none")) {
        assertWithMessage("%s", lines.get(i)).that(messages.remove(i + 1L)).contains(NO_PROOF);
      }
    }
    assertThat(messages).isEmpty();
  }

  @Test
  void givesUpOnATypeWhoseSmallestValueIsHuge() {
    StringBuilder records = new StringBuilder("@Data record R0(int n) {}\n");
    for (int level = 1; level < 4; level++) {
      String part = "R" + (level - 1) + " part";
      String parts =
          IntStream.range(0, 200).mapToObj(i -> part + i).collect(Collectors.joining(", "));
      records.append("@Data record R%d(%s) {}\n".formatted(level, parts));
    }
    Refusals.assertRefused(
        Sources.holder(
            records + "@Fun static int spin(R3 r) { return spin(r); } // termination: No proof"));
  }

  private static JavaFileObject read(String name) throws IOException {
    return Sources.source(name, Files.readString(FOLDER.resolve(name + ".java")));
  }

  private static Map<Long, String> messages(Compilation compilation) {
    return compilation.errors().stream()
        .collect(
            Collectors.toMap(
                Diagnostic::getLineNumber,
                error -> error.getMessage(Locale.ROOT),
                String::concat,
                TreeMap::new));
  }
}
