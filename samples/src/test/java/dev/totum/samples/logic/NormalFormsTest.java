package dev.totum.samples.logic;

import static com.google.common.truth.Truth.assertThat;

import dev.totum.samples.logic.Formula.And;
import dev.totum.samples.logic.Formula.Implies;
import dev.totum.samples.logic.Formula.Not;
import dev.totum.samples.logic.Formula.Or;
import dev.totum.samples.logic.Formula.Var;
import java.util.Set;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class NormalFormsTest {
  private static final Formula A = new Var('a');
  private static final Formula B = new Var('b');

  @Example
  void pushesNegationsDownToTheVariables() {
    Formula formula = new Not(new Implies(A, B));
    assertThat(FormulaEval.isNnf(formula)).isFalse();
    assertThat(NormalFormsEval.nnf(formula)).isEqualTo(new And(A, new Not(B)));
  }

  @Property(tries = 200, seed = "7")
  void normalFormsAreNormalAndKeepTheMeaning(
      @ForAll("formulas") Formula formula, @ForAll("truths") Set<Character> truths) {
    Formula nnf = NormalFormsEval.nnf(formula);
    assertThat(FormulaEval.isNnf(nnf)).isTrue();
    assertThat(FormulaEval.isCnf(NormalFormsEval.cnf(nnf))).isTrue();
    assertThat(NormalFormsEval.holds(nnf, truths)).isEqualTo(meaning(formula, truths));
    assertThat(NormalFormsEval.holdsAsCnf(formula, truths)).isEqualTo(meaning(formula, truths));
  }

  @Example
  void worksAtAnyDepth() {
    Formula formula = A;
    for (int i = 0; i < 500_000; i++) {
      formula = new Not(new Or(formula, B));
    }
    assertThat(FormulaEval.isNnf(NormalFormsEval.nnf(formula))).isTrue();
  }

  @Provide
  Arbitrary<Formula> formulas() {
    return Arbitraries.recursive(
        () -> Arbitraries.chars().range('a', 'c').<Formula>map(Var::new),
        part ->
            Arbitraries.oneOf(
                part.map(Not::new),
                Combinators.combine(part, part).as(And::new),
                Combinators.combine(part, part).as(Or::new),
                Combinators.combine(part, part).as(Implies::new)),
        0,
        4);
  }

  @Provide
  Arbitrary<Set<Character>> truths() {
    return Arbitraries.subsetOf('a', 'b', 'c');
  }

  private static boolean meaning(Formula formula, Set<Character> truths) {
    return switch (formula) {
      case Var(var name) -> truths.contains(name);
      case Not(var operand) -> !meaning(operand, truths);
      case And(var left, var right) -> meaning(left, truths) && meaning(right, truths);
      case Or(var left, var right) -> meaning(left, truths) || meaning(right, truths);
      case Implies(var left, var right) -> !meaning(left, truths) || meaning(right, truths);
    };
  }
}
