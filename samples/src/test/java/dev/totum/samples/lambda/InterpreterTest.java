package dev.totum.samples.lambda;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.totum.Outcome;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class InterpreterTest {
  private static final String SUM =
      "(fix sum : int (n : int) . if0 n then 0 else n - (0 - sum (n - 1)))";

  @Example
  void runsHigherOrderPrograms() throws Rejected {
    assertThat(
            InterpreterEval.run(
                "(fn f : int > int . fn x : int . f (f x)) (fn y : int . y - 3) 10 - 1"))
        .isEqualTo(3);
  }

  @Example
  void recursesAsDeepAsTheHeapAllows() throws Rejected {
    assertThat(InterpreterEval.run(SUM + " 100000")).isEqualTo(5_000_050_000L);
    assertThat(InterpreterEval.run("(".repeat(50_000) + "7" + ")".repeat(50_000))).isEqualTo(7);
  }

  @Example
  void stopsAnEndlessProgramWhenTheFuelIsGone() throws Rejected {
    assertThat(InterpreterEval.runWithin(100_000, SUM + " (0 - 1)"))
        .isInstanceOf(Outcome.OutOfFuel.class);
    assertThat(InterpreterEval.runWithin(3, "7")).isEqualTo(new Outcome.Done<>(7L, 3));
  }

  @Example
  void saysWhyItRejectsAProgramBeforeSpendingFuelOnIt() {
    assertThat(rejection("(1 - 2")).isEqualTo("expected ) at the end");
    assertThat(rejection("1 )")).isEqualTo("unexpected )");
    assertThat(rejection("1x")).isEqualTo("1x is no number");
    assertThat(rejection("y")).isEqualTo("y is not bound");
    assertThat(rejection("fn x : int . x x")).isEqualTo("a number is applied");
    assertThat(rejection("1 - (fn x : int . x)")).isEqualTo("expected int, but found (int > int)");
    assertThat(rejection(SUM)).isEqualTo("the program gives a function");
  }

  @Property(seed = "6", tries = 500)
  void anyTextGivesAnOutcomeOrAReason(@ForAll("words") List<String> words) {
    try {
      assertThat(InterpreterEval.runWithin(1_000, String.join(" ", words))).isNotNull();
    } catch (Rejected rejected) {
      assertThat(rejected).hasMessageThat().isNotEmpty();
    }
  }

  @Provide
  Arbitrary<List<String>> words() {
    return Arbitraries.of(
            SUM,
            "fn x : int .",
            "x",
            "1",
            "0",
            "-",
            "(",
            ")",
            "if0",
            "then",
            "else",
            "fix",
            ":",
            ">")
        .list()
        .ofMaxSize(6);
  }

  private static String rejection(String text) {
    return String.valueOf(
        assertThrows(Rejected.class, () -> InterpreterEval.runWithin(1, text)).getMessage());
  }
}
