package dev.totum.kernel.calculus;

import dev.totum.kernel.core.Variable;
import java.util.List;

/**
 * Terms, types and kinds. Variables are compared by identity, and renamed when substituted under.
 */
public sealed interface Expression {
  Expression TYPE = new Sort(false);
  Expression KIND = new Sort(true);

  record Sort(boolean isKind) implements Expression {}

  record Use(Variable variable) implements Expression {}

  /** A closed abbreviation. It is its value, with no step in between. */
  record Defined(String name, Expression type, Expression value) implements Expression {}

  record Application(Expression function, Expression argument) implements Expression {}

  record Binding(Quantifier quantifier, Variable variable, Expression type, Expression body)
      implements Expression {}

  /** Gives a value the type that reduces to its own in one step. */
  record Fold(Expression type, Expression value) implements Expression {}

  /** Reduces the type of a value by one step. */
  record Unfold(Expression value) implements Expression {}

  enum Quantifier {
    LAMBDA,
    PI,
    MU
  }

  static Expression apply(Expression function, List<? extends Expression> arguments) {
    Expression applied = function;
    for (Expression argument : arguments) {
      applied = new Application(applied, argument);
    }
    return applied;
  }
}
