package dev.totum.kernel.termination;

import static com.google.common.truth.Truth.assertWithMessage;

import dev.totum.kernel.core.Declaration;
import dev.totum.kernel.core.Program;
import dev.totum.kernel.limit.Limits;
import dev.totum.kernel.witness.Runs;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.statistics.Statistics;

/**
 * Tests the checker against running programs, since Mugda only conjectures the order of 4.6 sound.
 */
class GeneratedRulesTest {
  @Property(tries = 300, seed = "46", shrinking = ShrinkingMode.OFF)
  void everyAcceptedProgramEnds(@ForAll long seed) {
    RandomRules generator = new RandomRules(new Random(seed));
    check(generator.program(), generator);
  }

  @Property(tries = 30, seed = "47", shrinking = ShrinkingMode.OFF)
  void soDoesEveryOneThatGoesThroughHelpers(@ForAll long seed) {
    RandomRules generator = new RandomRules(new Random(seed));
    check(generator.programWithHelpers(), generator);
  }

  private static void check(String text, RandomRules generator) {
    Program program = Rules.program(text);
    boolean accepted = Rules.check(program, Limits.STANDARD).isEmpty();
    boolean ends = true;
    for (Declaration.Function function : program.functions()) {
      for (int run = 0; ends && run < 100; run++) {
        int depth = run % 5;
        List<Runs.Tree> arguments =
            Stream.generate(() -> generator.value(depth))
                .limit(function.parameters().size())
                .toList();
        ends = Runs.ends(program, function.name(), arguments);
      }
    }
    assertWithMessage("accepted, but runs out of fuel:\n%s", text)
        .that(accepted && !ends)
        .isFalse();
    Statistics.collect(accepted ? "accepted" : ends ? "refused" : "loops");
    Statistics.coverage(
        coverage -> {
          coverage.check("accepted").percentage(share -> share > 15);
          coverage.check("loops").percentage(share -> share > 15);
        });
  }
}
