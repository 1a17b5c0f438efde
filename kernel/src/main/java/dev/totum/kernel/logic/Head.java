package dev.totum.kernel.logic;

import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Operator;
import dev.totum.kernel.core.Scalar;
import dev.totum.kernel.core.Variable;
import org.jspecify.annotations.Nullable;

/**
 * What a {@link Node} applies to its arguments. Each is a total function. Where Java would throw or
 * loop the value is unspecified, and {@link Defined} says where that is.
 */
public sealed interface Head {
  /** The primitive type of its values, if the head alone decides it. */
  default @Nullable Scalar scalar() {
    return null;
  }

  record Unknown(Variable variable, @Nullable Scalar scalar) implements Head {}

  /** A Boolean, a BigInteger for every integral type, a Float, a Double, a String or a Token. */
  record Constant(Object value, @Nullable Scalar scalar) implements Head {}

  /** The constants that are no literal of a type. */
  enum Token {
    NULL,
    NOTHING
  }

  record Construct(Name constructor, boolean enumerated) implements Head {}

  record Field(Construct constructor, int index, String name, @Nullable Scalar scalar)
      implements Head {}

  /** Whether the argument has this constructor. */
  record Is(Construct constructor) implements Test {}

  /** Equality of structure. */
  record Equal() implements Test {}

  /** The conditional, in which the connectives are written too. */
  record Choice() implements Head {}

  /** The arguments are those that are not types. */
  record Call(Name function, @Nullable Scalar scalar) implements Head {}

  /** The accessibility predicate of a function (Bove and Capretta), on the arguments of a call. */
  record Defined(Call call, Outcome outcome) implements Test {}

  /** How well a run must go. */
  enum Outcome {
    RETURNS,
    /** Returns, or throws what Java's own operations or total functions throw. */
    ENDS
  }

  /** A lambda, on the values that it captures. */
  record Closure(Variable identity) implements Head {}

  /** A function value, on itself and its arguments. */
  record Apply(@Nullable Scalar scalar) implements Head {}

  /** An operation on numbers. Integers of every width are compared as {@link Scalar#EXACT}. */
  record Operate(Operator operator, Scalar operand, Scalar scalar) implements Head {
    public boolean isIntegral() {
      return operand.isIntegral() && (scalar.isIntegral() || scalar == Scalar.BOOLEAN);
    }
  }

  /** Stands for {@code terminates} where a proposition is shown to the user. */
  record Terminates() implements Test {}

  /** A head whose value is true or false. */
  sealed interface Test extends Head {
    @Override
    default Scalar scalar() {
      return Scalar.BOOLEAN;
    }
  }
}
