package dev.totum.kernel.symbolic;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.totum.kernel.arithmetic.Formula;
import dev.totum.kernel.arithmetic.Linear;
import dev.totum.kernel.arithmetic.Range;
import dev.totum.kernel.arithmetic.Region;
import dev.totum.kernel.core.Operator;
import dev.totum.kernel.core.Program;
import dev.totum.kernel.core.Scalar;
import dev.totum.kernel.limit.Budget;
import dev.totum.kernel.limit.Limit;
import dev.totum.kernel.limit.Limits;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.function.IntBinaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** Compares what is derived about integer operations with their results at a width of four bits. */
class IntegersTest {
  private static final int BITS = 4;
  private static final Range WORD = Range.signed(BITS);
  private static final List<Operator> OPERATORS =
      List.copyOf(EnumSet.range(Operator.ADD, Operator.NOT));

  /** A computation over x and y: what is derived about it, and how to carry it out. */
  private record Expression(String text, Linear derived, IntBinaryOperator value) {}

  private static State newState() {
    Budget budget = Limits.STANDARD.budget(Limit.TERMINATION_STEPS);
    return new State(new Symbols(new Types(new Program(List.of())), budget, true, List.of()));
  }

  private static Linear variable(State state) {
    Linear variable = state.quantity(state.symbols.fresh(Scalar.EXACT.type()), Norm.VALUE);
    state.assume(WORD.contains(variable));
    return variable;
  }

  @Property(tries = 800, seed = "4")
  void everyResultLiesWithinTheDerivedBounds(@ForAll long seed) {
    Random random = new Random(seed);
    State state = newState();
    Expression x = new Expression("x", variable(state), (first, second) -> first);
    Expression y = new Expression("y", variable(state), (first, second) -> second);
    Expression smaller = expression(random, 1, x, y, state);
    Expression larger = expression(random, 1, x, y, state);
    state.assume(Formula.atMost(smaller.derived, larger.derived));
    Expression tested = expression(random, 2, x, y, state);
    for (Expression anchor : List.of(constant(0), x, y)) {
      Linear distance = tested.derived.minus(anchor.derived);
      Region region = state.region(List.of(distance));
      Range bounds = region.bounds(distance);
      for (int first = -8; first < 8; first++) {
        for (int second = -8; second < 8; second++) {
          if (smaller.value.applyAsInt(first, second) <= larger.value.applyAsInt(first, second)) {
            int actual =
                tested.value.applyAsInt(first, second) - anchor.value.applyAsInt(first, second);
            assertWithMessage(
                    "%s - %s, given %s <= %s, at %s, %s",
                    tested.text, anchor.text, smaller.text, larger.text, first, second)
                .that(!region.isEmpty() && bounds.contains(Linear.of(actual)).isTrue())
                .isTrue();
          }
        }
      }
    }
  }

  @Test
  void sumsAndDifferencesAreExactAtEveryPoint() {
    for (Operator operator : List.of(Operator.ADD, Operator.SUBTRACT, Operator.NEGATE)) {
      State state = newState();
      Linear x = variable(state);
      Linear y = variable(state);
      Linear result = new Integers(state).apply(operator, WORD, x, y);
      for (int first = -8; first < 8; first++) {
        for (int second = -8; second < 8; second++) {
          State point = state.fork();
          point.assume(
              Formula.all(Formula.equal(x, Linear.of(first)), Formula.equal(y, Linear.of(second))));
          assertThat(
                  point.implies(
                      Formula.equal(result, Linear.of(carryOut(operator, first, second)))))
              .isTrue();
        }
      }
    }
  }

  private static Expression expression(
      Random random, int depth, Expression x, Expression y, State state) {
    if (depth == 0 || random.nextInt(4) == 0) {
      return List.of(x, y, constant(random.nextInt(-8, 8)), constant(random.nextInt(4)))
          .get(random.nextInt(4));
    }
    Operator operator = OPERATORS.get(random.nextInt(OPERATORS.size()));
    Expression left = expression(random, depth - 1, x, y, state);
    Expression right = expression(random, depth - 1, x, y, state);
    return new Expression(
        operator + "(" + left.text + ", " + right.text + ")",
        new Integers(state).apply(operator, WORD, left.derived, right.derived),
        (first, second) ->
            carryOut(
                operator,
                left.value.applyAsInt(first, second),
                right.value.applyAsInt(first, second)));
  }

  private static Expression constant(int value) {
    return new Expression(String.valueOf(value), Linear.of(value), (first, second) -> value);
  }

  private static int carryOut(Operator operator, int left, int right) {
    int exact =
        switch (operator) {
          case ADD -> left + right;
          case SUBTRACT -> left - right;
          case MULTIPLY -> left * right;
          case DIVIDE -> right == 0 ? 0 : left / right;
          case REMAINDER -> right == 0 ? 0 : left % right;
          case NEGATE -> -left;
          case SHIFT_LEFT -> left << (right & (BITS - 1));
          case SHIFT_RIGHT -> left >> (right & (BITS - 1));
          case UNSIGNED_SHIFT_RIGHT -> (left & 15) >> (right & (BITS - 1));
          case AND -> left & right;
          case OR -> left | right;
          case XOR -> left ^ right;
          case NOT -> ~left;
          default -> throw new IllegalArgumentException(operator.name());
        };
    return exact << (Integer.SIZE - BITS) >> (Integer.SIZE - BITS);
  }
}
