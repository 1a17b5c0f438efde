package dev.totum.processor.generate;

import static dev.totum.processor.generate.Samples.NAT;
import static java.util.stream.Collectors.joining;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RandomFunctionsTest {
  private static final int FUNCTIONS = 20;

  /** Takes {@code -Dseeds=N} for a longer search. */
  @Test
  void agreeWithTheirEvaluators() {
    for (int seed = 0; seed < Integer.getInteger("seeds", 1); seed++) {
      var random = new RandomFunctions(seed);
      Agreement.check(
          NAT + IntStream.range(0, FUNCTIONS).mapToObj(random::function).collect(joining()),
          IntStream.range(0, 4 * FUNCTIONS)
              .mapToObj(
                  i ->
                      "#.f%d(nat(%d), %d, %d, v -> v ^ 5, LOG)"
                          .formatted(i / 4, 2 + i % 2, 7 * i + 1, i + 3))
              .toArray(String[]::new));
    }
  }
}
