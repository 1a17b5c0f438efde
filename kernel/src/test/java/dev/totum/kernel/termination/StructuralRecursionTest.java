package dev.totum.kernel.termination;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.totum.kernel.core.Program;
import dev.totum.kernel.limit.Budget;
import dev.totum.kernel.limit.Limit;
import dev.totum.kernel.limit.Limits;
import dev.totum.kernel.problem.TerminationProblem.Aspect;
import dev.totum.kernel.problem.TerminationProblem.Change;
import dev.totum.kernel.problem.TerminationProblem.NothingDecreases;
import dev.totum.kernel.problem.TerminationProblem.Part;
import dev.totum.kernel.problem.TerminationProblem.Relation;
import java.util.List;
import org.junit.jupiter.api.Test;

class StructuralRecursionTest {
  /** The text of each call that is blamed. */
  static List<String> blamed(String rules) {
    return Rules.check(Rules.program(rules), Limits.STANDARD).stream()
        .map(problem -> problem.span().source())
        .toList();
  }

  @Test
  void acceptsALexicographicOrder() {
    assertThat(
            blamed(
                """
                ack(Zero, n) = Succ(n)
                ack(Succ(m), Zero) = ack(m, Succ(Zero))
                ack(Succ(m), Succ(n)) = ack(m, ack(Succ(m), n))
                """))
        .isEmpty();
  }

  @Test
  void refusesCallsThatUndoEachOther() {
    assertThat(
            blamed(
                """
                f(Succ(x), y) = f(x, Succ(y))
                f(x, Succ(y)) = f(Succ(x), y)
                """))
        .hasSize(1);
  }

  @Test
  void acceptsArgumentsThatTradePlacesOnlyIfOneShrinks() {
    assertThat(blamed("add(x, Succ(y)) = Succ(add(y, x))")).isEmpty();
    assertThat(blamed("add(x, Succ(y)) = add(Succ(y), x)")).containsExactly("add(Succ(y), x)");
  }

  @Test
  void followsAPartThroughARebuiltArgumentThatGrows() {
    assertThat(blamed("f(Pair(x, Succ(y))) = f(Pair(Cons(x, x), y))")).isEmpty();
    assertThat(blamed("f(Pair(x, Succ(y))) = f(Pair(Succ(y), Succ(x)))")).hasSize(1);
  }

  @Test
  void doesNotConfuseTheFieldsOfDifferentConstructors() {
    assertThat(
            blamed(
                """
                f(Pair(Succ(x), y)) = f(Cons(x, Succ(y)))
                f(Cons(x, Succ(y))) = f(Pair(Succ(x), y))
                """))
        .hasSize(1);
  }

  @Test
  void countsConstructorsAcrossCalls() {
    String wrap = "outer(x) = inner(Succ(Succ(x)))\n";
    assertThat(blamed(wrap + "inner(Succ(Succ(Succ(x)))) = outer(x)")).isEmpty();
    assertThat(blamed(wrap + "inner(Succ(Succ(x))) = outer(x)"))
        .containsExactly("inner(Succ(Succ(x)))");
  }

  @Test
  void knowsThatNullMatchesNoConstructor() {
    assertThat(
            blamed(
                """
                f(Zero) = Zero
                f(Nil) = Zero
                f(Succ(x)) = Zero
                f(Wrap(x)) = Zero
                f(Cons(x, y)) = Zero
                f(Pair(x, y)) = Zero
                f(other) = f(other)
                """))
        .containsExactly("f(other)");
  }

  @Test
  void blamesEachIndependentCycleAndNoOtherCall() {
    assertThat(
            blamed(
                """
                f(Succ(x)) = Pair(f(x), f(Succ(x)))
                f(Wrap(x)) = g(x)
                g(Succ(x)) = f(x)
                g(Wrap(y)) = g(Wrap(y))
                """))
        .containsExactly("f(Succ(x))", "g(Wrap(y))");
  }

  @Test
  void saysHowEachArgumentChanges() {
    Program program = Rules.program("f(Succ(x), y, z) = f(Succ(x), y, Succ(z))");
    var problem = (NothingDecreases) Rules.check(program, Limits.STANDARD).getFirst();
    assertThat(problem.cycle().getFirst().changes())
        .containsExactly(
            new Change("p0", Aspect.SIZE, Relation.SAME_SIZE, "p0"),
            new Change("p1", Aspect.SIZE, Relation.IDENTICAL, "p1"),
            new Change("p2", Aspect.SIZE, Relation.LARGER, "p2"));
    assertThat(problem.parts()).containsExactly(new Part("x", "p0"));
  }

  @Test
  void decidesAGroupOfTwoHundredFunctions() {
    StringBuilder ring = new StringBuilder();
    for (int i = 0; i < 199; i++) {
      ring.append("f%d(Wrap(x), y) = f%d(x, Succ(y))\n".formatted(i, i * 7 % 200));
      ring.append("f%d(x, y) = f%d(x, y)\n".formatted(i, i + 1));
    }
    assertThat(blamed(ring + "f199(x, Succ(y)) = f0(x, y)")).isEmpty();
    assertThat(blamed(ring + "f199(x, y) = f0(x, y)")).hasSize(1);
  }

  @Test
  void decidesAllPermutationsOfTwelveArgumentsWithoutListingThem() {
    String rest = "c, d, e, g, h, i, j, k, l, m";
    String rotate = "f(Succ(a), b, %s, sum) = f(b, %s, a, Succ(Succ(sum)))\n".formatted(rest, rest);
    Program swapping =
        Rules.program(rotate + "f(Wrap(a), b, %s, sum) = f(b, a, %s, sum)".formatted(rest, rest));
    assertThat(Rules.check(swapping, Limits.STANDARD.with(Limit.CALL_MATRICES, 0))).isEmpty();
    assertThat(blamed(rotate + "f(a, b, %s, sum) = f(b, a, %s, sum)".formatted(rest, rest)))
        .hasSize(1);
  }

  @Test
  void stopsAtItsLimit() {
    Program program = Rules.program("f(Succ(Succ(x))) = f(Succ(x))");
    Limits limits = Limits.STANDARD.with(Limit.TERMINATION_STEPS, 3);
    assertThat(assertThrows(Budget.Exhausted.class, () -> Rules.check(program, limits)).limit())
        .isEqualTo(Limit.TERMINATION_STEPS);
  }
}
