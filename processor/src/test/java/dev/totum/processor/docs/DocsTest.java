package dev.totum.processor.docs;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.google.testing.compile.Compilation;
import dev.totum.processor.diagnostics.Code;
import dev.totum.processor.testing.Compilations;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** The manual shows what really happens. {@link Example} says how its blocks are read. */
class DocsTest {
  private static final Path ROOT = Path.of("..");

  @TestFactory
  List<DynamicTest> examples() throws IOException {
    List<Example> examples = new ArrayList<>(Example.on(ROOT.resolve("README.md")));
    try (Stream<Path> pages = Files.list(ROOT.resolve("docs"))) {
      for (Path page : pages.filter(file -> file.toString().endsWith(".md")).sorted().toList()) {
        examples.addAll(Example.on(page));
      }
    }
    assertThat(examples.size()).isAtLeast(Code.values().length);
    // With refusals as warnings, javac goes on to the examples that must compile.
    Compilation compilation =
        Compilations.compiler()
            .withOptions("-Atotum.warn", "-Xmaxwarns", "10000")
            .compile(examples.stream().map(Example::source).toList());
    List<DynamicTest> tests = new ArrayList<>();
    tests.add(dynamicTest("all are Java", () -> assertThat(compilation.errors()).isEmpty()));
    examples.forEach(each -> tests.add(dynamicTest(each.place(), () -> check(each, compilation))));
    return tests;
  }

  private static void check(Example example, Compilation compilation) {
    List<String> refusals =
        compilation.warnings().stream()
            .filter(
                each ->
                    each.getSource() != null
                        && each.getSource().toUri().equals(example.source().toUri()))
            .map(each -> each.getMessage(Locale.ROOT))
            .filter(message -> message.startsWith("[totum:"))
            .filter(
                message -> example.codes().isEmpty() || !message.contains("counts as unchecked"))
            .toList();
    String all = String.join("\n", refusals);
    assertWithMessage("the codes of\n%s", all)
        .that(
            refusals.stream()
                .map(each -> each.replaceFirst("(?s)\\[totum:(\\w+).*", "$1"))
                .distinct()
                .toList())
        .containsExactlyElementsIn(example.codes());
    for (String line : example.shown()) {
      assertWithMessage("%s", all)
          .that(all.replaceAll("\\s+", " "))
          .contains(line.replaceAll("\\s+", " "));
    }
  }

  @Test
  void eachCodeHasASectionWithARefusedExample() throws IOException {
    Path page = ROOT.resolve("docs").resolve("errors.md");
    Set<String> refused =
        Example.on(page).stream()
            .flatMap(each -> each.codes().stream())
            .collect(Collectors.toSet());
    for (Code code : Code.values()) {
      String name = code.name().toLowerCase(Locale.ROOT);
      assertThat(Files.readAllLines(page)).contains("## " + name);
      // An input that is known to crash Totum gets a fix instead.
      assertWithMessage(name).that(refused.contains(name)).isEqualTo(code != Code.INTERNAL);
    }
  }
}
