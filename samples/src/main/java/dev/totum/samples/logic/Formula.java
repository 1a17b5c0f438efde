package dev.totum.samples.logic;

import dev.totum.Data;
import dev.totum.Refinement;
import java.lang.annotation.ElementType;
import java.lang.annotation.Target;

/** A propositional formula. Its normal forms are refinements, so there is only this one tree. */
@Data
public sealed interface Formula {
  record Var(char name) implements Formula {}

  record Not(Formula operand) implements Formula {}

  record And(Formula left, Formula right) implements Formula {}

  record Or(Formula left, Formula right) implements Formula {}

  record Implies(Formula premise, Formula conclusion) implements Formula {}

  @Refinement(
      of = Formula.class,
      cases = {"Var", "Not(Var)"})
  @Target(ElementType.TYPE_USE)
  @interface Literal {}

  /** Negation normal form: no implication, and only variables are negated. */
  @Refinement(
      of = Formula.class,
      cases = {"Literal", "And(Nnf, Nnf)", "Or(Nnf, Nnf)"})
  @Target(ElementType.TYPE_USE)
  @interface Nnf {}

  @Refinement(
      of = Formula.class,
      cases = {"Literal", "Or(Clause, Clause)"})
  @Target(ElementType.TYPE_USE)
  @interface Clause {}

  /** Conjunctive normal form. That it lies within {@link Nnf} is worked out, not declared. */
  @Refinement(
      of = Formula.class,
      cases = {"Clause", "And(Cnf, Cnf)"})
  @Target(ElementType.TYPE_USE)
  @interface Cnf {}
}
