package dev.totum.processor.generate.flow;

import java.util.List;
import java.util.function.Consumer;

/**
 * Computes a value, from left to right. There are no conversions: whoever writes an expression
 * casts it where its Java type is not the one needed.
 */
public sealed interface Expression permits Local, Expression.Compute {

  record Compute(Action action, List<Expression> operands) implements Expression {
    static final Compute VOID = of(new Action.Nothing());

    public static Compute of(Action action, Expression... operands) {
      return new Compute(action, List.of(operands));
    }
  }

  default List<Expression> operands() {
    return List.of();
  }

  /** Whether it is a local or a literal, and so may be repeated. */
  default boolean isAtom() {
    return !(this instanceof Compute(var action, var operands))
        || action instanceof Action.Constant
        || action instanceof Action.Null
        || action instanceof Action.Nothing;
  }

  /** Whether it neither throws, nor has an effect, nor depends on one. */
  default boolean isPure() {
    return !(this instanceof Compute(var action, var operands))
        || (action.isPure() && operands.stream().allMatch(Expression::isPure));
  }

  default boolean reads(Local local) {
    return this == local || operands().stream().anyMatch(operand -> operand.reads(local));
  }

  /** Visits it and all that is in it. */
  default void forEach(Consumer<Expression> visitor) {
    visitor.accept(this);
    for (Expression operand : operands()) {
      operand.forEach(visitor);
    }
  }
}
