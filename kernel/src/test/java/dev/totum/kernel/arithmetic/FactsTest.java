package dev.totum.kernel.arithmetic;

import static com.google.common.truth.Truth.assertThat;

import dev.totum.kernel.limit.Budget;
import dev.totum.kernel.limit.Limit;
import dev.totum.kernel.limit.Limits;
import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class FactsTest {
  private static final int REACH = 4;
  private static final List<Unknown> UNKNOWNS =
      IntStream.range(0, 3)
          .mapToObj(
              id ->
                  new Unknown(id, new Range(BigInteger.valueOf(-REACH), BigInteger.valueOf(REACH))))
          .toList();

  private final Budget budget = Limits.STANDARD.budget(Limit.TERMINATION_STEPS);
  private final Linear x = Linear.of(new Unknown(0, Range.ALL));
  private final Linear y = Linear.of(new Unknown(1, Range.ALL));

  private BigInteger upperBound(Facts facts, Linear expression) {
    return facts.region(List.of(expression), Effort.FULL, budget).upperBound(expression);
  }

  @Test
  void chainsInequalities() {
    Facts facts = Facts.NONE.and(Formula.less(x, y)).and(Formula.atMost(y, Linear.of(7)));
    assertThat(upperBound(facts, x)).isEqualTo(BigInteger.valueOf(6));
    assertThat(upperBound(facts, x.negate())).isNull();
  }

  @Test
  void roundsBoundsToIntegers() {
    Facts facts = Facts.NONE.and(Formula.atMost(x.plus(x), y)).and(Formula.atMost(Linear.ONE, y));
    assertThat(upperBound(facts, x.minus(y))).isEqualTo(BigInteger.valueOf(-1));
  }

  @Test
  void keepsOnlyCommonFactsWhenPathsMeet() {
    Facts common = Facts.NONE.and(Formula.atMost(x, Linear.of(9)));
    Facts met = common.and(Formula.atMost(x, Linear.ONE)).meet(common.and(Formula.less(x, y)));
    assertThat(upperBound(met, x)).isEqualTo(BigInteger.valueOf(9));
  }

  @Property(tries = 1500, seed = "1")
  void noIntegerPointExceedsABound(@ForAll long seed) {
    Random random = new Random(seed);
    Formula formula =
        Formula.all(
            Stream.generate(() -> formula(random, 2)).limit(1 + random.nextInt(5)).toList());
    Linear objective = linear(random);
    Region region =
        Facts.NONE
            .and(formula)
            .region(
                UNKNOWNS.stream().map(Linear::of).toList(),
                random.nextBoolean() ? Effort.FULL : Effort.SLIGHT,
                budget);
    BigInteger bound = region.upperBound(objective);
    int width = 2 * REACH + 1;
    for (int code = 0; code < width * width * width; code++) {
      int[] point = {
        code % width - REACH, code / width % width - REACH, code / width / width - REACH
      };
      if (holds(formula, point)) {
        assertThat(bound).isAtLeast(BigInteger.valueOf(value(objective, point)));
      }
    }
  }

  private static Formula formula(Random random, int depth) {
    return switch (random.nextInt(depth == 0 ? 1 : 6)) {
      case 3 -> Formula.any(formula(random, depth - 1), formula(random, depth - 1));
      case 4 -> Formula.all(formula(random, depth - 1), formula(random, depth - 1)).not();
      case 5 -> Formula.equal(linear(random), Linear.ZERO);
      default -> Formula.atMost(linear(random), Linear.ZERO);
    };
  }

  private static Linear linear(Random random) {
    Linear sum = Linear.of(random.nextInt(-6, 7));
    for (Unknown unknown : UNKNOWNS) {
      sum = sum.plus(Linear.of(unknown).times(BigInteger.valueOf(random.nextInt(-3, 4))));
    }
    return sum;
  }

  private static boolean holds(Formula formula, int[] point) {
    return switch (formula) {
      case Formula.AtMostZero(var expression) -> value(expression, point) <= 0;
      case Formula.All(var parts) -> parts.stream().allMatch(part -> holds(part, point));
      case Formula.Any(var parts) -> parts.stream().anyMatch(part -> holds(part, point));
    };
  }

  private static long value(Linear expression, int[] point) {
    long sum = expression.constant().longValue();
    for (Linear.Summand summand : expression.summands()) {
      sum += summand.coefficient().longValue() * point[summand.unknown().id()];
    }
    return sum;
  }
}
