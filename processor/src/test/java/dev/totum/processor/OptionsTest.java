package dev.totum.processor;

import static com.google.common.truth.Truth.assertThat;

import dev.totum.kernel.limit.Limit;
import dev.totum.processor.testing.Compilations;
import dev.totum.processor.testing.Sources;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OptionsTest {
  @Test
  void readsEachOptionAndLeavesThoseOfOtherProcessors() {
    var options =
        new Options(
            Map.of(
                "totum.core", "a",
                "totum.report", "b",
                "totum.steps", "1_000",
                "totum.warn", "true",
                "totumish", "x"));
    assertThat(options.mistakes()).isEmpty();
    assertThat(options.core()).hasValue(Path.of("a"));
    assertThat(options.report()).hasValue(Path.of("b"));
    assertThat(options.limits().of(Limit.EVALUATION_STEPS)).isEqualTo(1000);
    assertThat(options.warn()).isTrue();
  }

  @ParameterizedTest
  @CsvSource({
    "totum.core, '', needs a folder",
    "totum.report, ' ', needs a folder",
    "totum.steps, 0, needs a positive whole number",
    "totum.steps, -5, needs a positive whole number",
    "totum.steps, 99999999999999999999, needs a positive whole number",
    "totum.warn, yes, is true or false",
    "totum.wran, '', is not an option",
    "Totum.warn, '', is not an option",
    "totum, warn, is not an option"
  })
  void namesTheOptionThatIsWrong(String name, String value, String complaint) {
    var options = new Options(Map.of(name, value));
    assertThat(options.mistakes()).hasSize(1);
    assertThat(options.mistakes().getFirst().message()).startsWith("-A" + name + " " + complaint);
    assertThat(options.warn()).isFalse();
  }

  @Test
  void aMistakeIsOneErrorEvenWhereRefusalsAreWarnings() {
    var compilation =
        Compilations.compiler()
            .withOptions("-Atotum.warn", "-Atotum.reprot=out")
            .compile(
                Sources.holder(
                    """
                    @Fun static int one() { return 1; }
                    int use() { return HolderEval.one(); }
                    """));
    assertThat(Compilations.errors(compilation))
        .containsExactly(
            """
            [totum:unsupported] -Atotum.reprot is not an option of Totum
              The options are totum.core, totum.report, totum.steps, totum.warn.\
            """);
    assertThat(compilation.warnings()).isEmpty();
  }

  @Test
  void theStepBoundReachesTheKernel() {
    var compilation =
        Compilations.compiler()
            .withOptions("-Atotum.steps=1")
            .compile(Sources.holder("@Fun static int twice(int n) { return n + n; }"));
    assertThat(Compilations.errors(compilation).getFirst())
        .containsMatch("\\[totum:limit\\] .* more than 1 evaluation steps");
  }
}
