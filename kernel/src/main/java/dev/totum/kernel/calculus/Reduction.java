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

/** Substitution, one step of call-by-name reduction, and equality up to the names of variables. */
public record Reduction(Budget budget) {
  /** Empty for a value, and for what is stuck on a variable. */
  public Optional<Expression> step(Expression expression) {
    return switch (expand(expression)) {
      case Binding(var quantifier, var variable, var type, var body)
          when quantifier == Quantifier.MU ->
          Optional.of(substitute(body, variable, expression));
      case Application(var function, var argument) ->
          expand(function) instanceof Binding lambda && lambda.quantifier() == Quantifier.LAMBDA
              ? Optional.of(substitute(lambda.body(), lambda.variable(), argument))
              : step(function).map(next -> new Application(next, argument));
      case Unfold(var value) ->
          expand(value) instanceof Fold fold
              ? Optional.of(fold.value())
              : step(value).map(Unfold::new);
      default -> Optional.empty();
    };
  }

  Expression substitute(Expression expression, Variable variable, Expression value) {
    return substitute(expression, new HashMap<>(Map.of(variable, value)));
  }

  private Expression substitute(Expression expression, Map<Variable, Expression> values) {
    budget.spend();
    return switch (expression) {
      case Sort sort -> sort;
      case Defined closed -> closed;
      case Use use -> values.getOrDefault(use.variable(), use);
      case Application(var function, var argument) ->
          new Application(substitute(function, values), substitute(argument, values));
      case Fold(var type, var value) ->
          new Fold(substitute(type, values), substitute(value, values));
      case Unfold(var value) -> new Unfold(substitute(value, values));
      case Binding(var quantifier, var variable, var type, var body) -> {
        Variable fresh = new Variable(variable.name());
        Expression domain = substitute(type, values);
        Expression hidden = values.put(variable, new Use(fresh));
        Expression inside = substitute(body, values);
        values.compute(variable, (key, renamed) -> hidden);
        yield new Binding(quantifier, fresh, domain, inside);
      }
    };
  }

  @SuppressWarnings("ReferenceEquality") // Abbreviations are shared, and may be large.
  boolean equal(Expression left, Expression right) {
    budget.spend();
    Expression other = expand(right);
    return expand(left) == other
        || switch (expand(left)) {
          case Application(var function, var argument) ->
              other instanceof Application that
                  && equal(function, that.function())
                  && equal(argument, that.argument());
          case Fold(var type, var value) ->
              other instanceof Fold that && equal(type, that.type()) && equal(value, that.value());
          case Unfold(var value) -> other instanceof Unfold that && equal(value, that.value());
          case Binding binding -> other instanceof Binding that && equalBindings(binding, that);
          case Expression atom -> atom.equals(other);
        };
  }

  private boolean equalBindings(Binding left, Binding right) {
    Use common = new Use(Variable.temporary());
    return left.quantifier() == right.quantifier()
        && equal(left.type(), right.type())
        && equal(
            substitute(left.body(), left.variable(), common),
            substitute(right.body(), right.variable(), common));
  }

  static Expression expand(Expression expression) {
    return expression instanceof Defined defined ? expand(defined.value()) : expression;
  }
}
