package dev.totum.processor.testing;

import static com.google.common.truth.Truth.assertThat;
import static dev.totum.processor.testing.Compilations.compilePlain;
import static dev.totum.processor.testing.Sources.holder;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.junit.jupiter.api.Test;

/** Other tests mean nothing unless a program run by {@link Programs} can fail. */
class ProgramsTest {
  @Test
  void runsWithAssertionsOn() {
    var compilation =
        compilePlain(
            holder(
                """
                public static void main(String[] args) {
                  assert args.length == 1 : "no arguments";
                }
                """));
    var failure = assertThrows(AssertionError.class, () -> Programs.runMain(compilation, "Holder"));
    assertThat(failure).hasCauseThat().hasMessageThat().isEqualTo("no arguments");
  }

  @Test
  void runsOnAStackThatPlainRecursionOverflows() {
    var compilation =
        compilePlain(
            holder(
                """
                static int depth(int n) {
                  return n == 0 ? 0 : depth(n - 1) + 1;
                }

                public static void main(String[] args) {
                  depth(100_000);
                }
                """));
    var failure = assertThrows(AssertionError.class, () -> Programs.runMain(compilation, "Holder"));
    assertThat(failure).hasCauseThat().isInstanceOf(StackOverflowError.class);
  }
}
