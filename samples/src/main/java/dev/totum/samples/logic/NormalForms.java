package dev.totum.samples.logic;

import dev.totum.Fun;
import dev.totum.Proof;
import dev.totum.samples.logic.Formula.And;
import dev.totum.samples.logic.Formula.Cnf;
import dev.totum.samples.logic.Formula.Implies;
import dev.totum.samples.logic.Formula.Nnf;
import dev.totum.samples.logic.Formula.Not;
import dev.totum.samples.logic.Formula.Or;
import dev.totum.samples.logic.Formula.Var;
import java.util.Set;

/** Brings formulas into normal form. */
@Fun
public final class NormalForms {
  private NormalForms() {}

  public static @Nnf Formula nnf(Formula formula) {
    return switch (formula) {
      case Var variable -> variable;
      case Not(var operand) -> negated(operand);
      case And(var left, var right) -> new And(nnf(left), nnf(right));
      case Or(var left, var right) -> new Or(nnf(left), nnf(right));
      case Implies(var premise, var conclusion) -> new Or(negated(premise), nnf(conclusion));
    };
  }

  private static @Nnf Formula negated(Formula formula) {
    return switch (formula) {
      case Var variable -> new Not(variable);
      case Not(var operand) -> nnf(operand);
      case And(var left, var right) -> new Or(negated(left), negated(right));
      case Or(var left, var right) -> new And(negated(left), negated(right));
      case Implies(var premise, var conclusion) -> new And(nnf(premise), negated(conclusion));
    };
  }

  public static @Cnf Formula cnf(@Nnf Formula formula) {
    return switch (formula) {
      case And(var left, var right) -> new And(cnf(left), cnf(right));
      case Or(var left, var right) -> distribute(cnf(left), cnf(right));
      default -> formula;
    };
  }

  private static @Cnf Formula distribute(@Cnf Formula one, @Cnf Formula other) {
    if (one instanceof And(var left, var right)) {
      return new And(distribute(left, other), distribute(right, other));
    }
    if (other instanceof And(var left, var right)) {
      return new And(distribute(one, left), distribute(one, right));
    }
    return new Or(one, other);
  }

  /** Needs no case for an implication, nor for the negation of anything but a variable. */
  public static boolean holds(@Nnf Formula formula, Set<Character> truths) {
    return switch (formula) {
      case Var(var name) -> truths.contains(name);
      case Not(Var(var name)) -> !truths.contains(name);
      case And(var left, var right) -> holds(left, truths) && holds(right, truths);
      case Or(var left, var right) -> holds(left, truths) || holds(right, truths);
      default -> Proof.impossible();
    };
  }

  public static boolean holdsAsCnf(Formula formula, Set<Character> truths) {
    return holds(cnf(nnf(formula)), truths);
  }
}
