package dev.totum.processor.generate.flow;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;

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
        || (action.isPure() && !any(operands, operand -> !operand.isPure()));
  }

  default boolean reads(Local local) {
    return this == local || any(operands(), operand -> operand.reads(local));
  }

  /** Not a stream, which costs many times as much in a JVM that has only just started. */
  static boolean any(List<Expression> expressions, Predicate<Expression> test) {
    for (int i = 0; i < expressions.size(); i++) {
      if (test.test(expressions.get(i))) {
        return true;
      }
    }
    return false;
  }

  /** Visits it and all that is in it. */
  default void forEach(Consumer<Expression> visitor) {
    visitor.accept(this);
    for (Expression operand : operands()) {
      operand.forEach(visitor);
    }
  }
}
