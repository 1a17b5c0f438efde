package dev.totum.processor.testing;

import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

/** Checks every {@link CaseFile} in the resources; {@code -Dcases=REGEX} picks some by path. */
@Execution(ExecutionMode.CONCURRENT)
class CasesTest {
  private static final Path ROOT = Path.of("src", "test", "resources", "cases");

  @TestFactory
  List<DynamicTest> cases() throws IOException {
    var picked = Pattern.compile(System.getProperty("cases", "")).asPredicate();
    try (var files = Files.walk(ROOT)) {
      var tests =
          files
              .filter(file -> file.toString().endsWith(".java") && picked.test(name(file)))
              .sorted()
              .map(file -> dynamicTest(name(file), file.toUri(), () -> CaseFile.read(file).check()))
              .toList();
      assertWithMessage("cases under %s", ROOT).that(tests).isNotEmpty();
      return tests;
    }
  }

  private static String name(Path file) {
    return ROOT.relativize(file).toString();
  }
}
