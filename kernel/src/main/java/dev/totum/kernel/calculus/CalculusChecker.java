package dev.totum.kernel.calculus;

import dev.totum.kernel.calculus.Expression.Application;
import dev.totum.kernel.calculus.Expression.Binding;
import dev.totum.kernel.calculus.Expression.Defined;
import dev.totum.kernel.calculus.Expression.Fold;
import dev.totum.kernel.calculus.Expression.Quantifier;
import dev.totum.kernel.calculus.Expression.Sort;
import dev.totum.kernel.calculus.Expression.Unfold;
import dev.totum.kernel.calculus.Expression.Use;
import dev.totum.kernel.core.Variable;
import dev.totum.kernel.limit.Budget;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** The typing rules. They share nothing with the kernel's, so each is a check on the other. */
public final class CalculusChecker {
  /** Says which rule fails. */
  public static final class Untypable extends RuntimeException {
    private static final long serialVersionUID = 1;

    private Untypable(String message) {
      super(message, null, false, false);
    }
  }

  private final Reduction reduction;
  private final Map<Variable, Expression> types = new HashMap<>();

  public CalculusChecker(Budget budget) {
    reduction = new Reduction(budget);
  }

  /** The abbreviations that it uses must have been checked before. */
  public void check(Defined definition) {
    sortOf(definition.type());
    require(definition.value(), definition.type());
  }

  public Expression infer(Expression expression) {
    reduction.budget().spend();
    return switch (expression) {
      case Sort sort when sort.isKind() -> throw new Untypable("the sort of kinds has no type");
      case Sort sort -> Expression.KIND;
      case Defined defined -> defined.type();
      case Use(var variable) ->
          Optional.ofNullable(types.get(variable))
              .orElseThrow(() -> new Untypable(variable + " is not in scope"));
      case Binding binding -> inferBinding(binding);
      case Application(var function, var argument) -> {
        if (!(Reduction.expand(infer(function)) instanceof Binding pi)
            || pi.quantifier() != Quantifier.PI) {
          throw new Untypable(CalculusPrinter.print(function) + " is not a function");
        }
        require(argument, pi.type());
        yield reduction.substitute(pi.body(), pi.variable(), argument);
      }
      case Fold(var type, var value) -> {
        sortOf(type);
        require(value, reduct(type));
        yield type;
      }
      case Unfold(var value) -> reduct(infer(value));
    };
  }

  private Expression inferBinding(Binding written) {
    // A copy of a type can stand inside the original, and must not hide its variable.
    Binding binding =
        types.containsKey(written.variable())
            ? (Binding) reduction.substitute(written, Variable.temporary(), Expression.TYPE)
            : written;
    Expression sort = sortOf(binding.type());
    types.put(binding.variable(), binding.type());
    Expression type =
        switch (binding.quantifier()) {
          case PI -> sortOf(binding.body());
          case LAMBDA -> {
            Expression result = infer(binding.body());
            if (result.equals(Expression.KIND)) {
              throw new Untypable("a function cannot give a kind");
            }
            yield new Binding(Quantifier.PI, binding.variable(), binding.type(), result);
          }
          case MU -> {
            if (!sort.equals(Expression.KIND)) {
              throw new Untypable("mu defines only types and functions on types");
            }
            require(binding.body(), binding.type());
            yield binding.type();
          }
        };
    types.remove(binding.variable());
    return type;
  }

  private Expression reduct(Expression type) {
    return reduction
        .step(type)
        .orElseThrow(() -> new Untypable(CalculusPrinter.print(type) + " does not reduce"));
  }

  private Expression sortOf(Expression type) {
    if (Reduction.expand(infer(type)) instanceof Sort sort) {
      return sort;
    }
    throw new Untypable(CalculusPrinter.print(type) + " is not a type");
  }

  private void require(Expression value, Expression expected) {
    Expression actual = infer(value);
    if (!reduction.equal(actual, expected)) {
      throw new Untypable(
          CalculusPrinter.print(actual) + " is not " + CalculusPrinter.print(expected));
    }
  }
}
