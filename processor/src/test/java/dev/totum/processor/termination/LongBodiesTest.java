package dev.totum.processor.termination;

import static dev.totum.processor.testing.Refusals.assertRefused;
import static dev.totum.processor.testing.Sources.holder;
import static java.util.stream.Collectors.joining;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Arithmetic that has nothing to do with ending must neither hide a loop nor use up the limit. */
class LongBodiesTest {
  @Test
  void followsTheCounterPastMuchOtherArithmetic() {
    assertRefused(
        holder(
            """
            @Fun static int halves(int n, int x) { if (n <= 0) return x; RULES return halves(n / 2, x); }

            @Fun static int scans(String s, int n, int x) {
              int i = 0;
              while (i < s.length()) {
                RULES
                i += s.charAt(i) == '%' && i + 1 < s.length() ? 2 : 1;
              }
              return x;
            }

            @Fun static int stays(int n, int x) {
              if (n <= 0) return x;
              RULES
              return stays(x == x ? n : n - 1, x); // termination: stays
            }
            """
                .replace("RULES", rules(25))));
  }

  @Test
  void stillWorksOutWhatGoesIntoAnArgument() {
    assertRefused(
        holder(
            """
            @Fun static int ends(int n) { return n <= 0 ? 0 : 3 * n + ends(n - 1) / 2; }

            @Fun static int grows(int n) {
              int next = n * 2 - n;
              return n <= 0 ? 0 : next + grows(next); // termination: grows
            }
            """));
  }

  private static String rules(int count) {
    return IntStream.range(2, 2 + count)
        .mapToObj(i -> "if (x %% %d == 0) x += %d; else x -= n;".formatted(i, i))
        .collect(joining(" "));
  }
}
