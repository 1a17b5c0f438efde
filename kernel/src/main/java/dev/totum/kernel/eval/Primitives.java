package dev.totum.kernel.eval;

import dev.totum.kernel.core.Operator;
import dev.totum.kernel.core.Scalar;
import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Computes the operators exactly as Java does. Null means stuck, which includes a throw. */
public final class Primitives {
  private Primitives() {}

  /** On the values of literals. An integer of any width may be given as a BigInteger. */
  public static @Nullable Object compute(
      Operator operator, Object left, Object right, Scalar from, Scalar to) {
    Object result = compute(operator, left, right, from);
    return result instanceof Number number ? narrow(number, to) : result;
  }

  /** The operands and the type have been forced. */
  static @Nullable Value operate(Operator operator, List<Value> operands, Value type) {
    if (operator == Operator.ANY || operator == Operator.CELL || operator == Operator.READ_CELL) {
      return null;
    }
    Value first = operands.getFirst();
    if (operator == Operator.WITHIN) {
      return first;
    }
    if (operator == Operator.IS_NULL) {
      return first instanceof Value.Unknown || first instanceof Value.Suspended
          ? null
          : Value.Literal.of(first instanceof Value.Null);
    }
    if (!(first instanceof Value.Literal left)
        || !(operands.getLast() instanceof Value.Literal right)) {
      return null;
    }
    if (operator == Operator.BOX || operator == Operator.UNBOX) {
      return new Value.Literal(left.value(), type);
    }
    // References are compared by identity, which their values do not decide.
    if (!(left.type() instanceof Value.ScalarType(var from))
        || !(type instanceof Value.ScalarType(var to))) {
      return null;
    }
    Object result = calculate(operator, left.value(), right.value(), from, to);
    return result == null ? null : new Value.Literal(result, new Value.ScalarType(to));
  }

  /** Takes and gives scalars as literals hold them. A unary operator gets its operand twice. */
  public static @Nullable Object calculate(
      Operator operator, Object left, Object right, Scalar from, Scalar to) {
    Object result = compute(operator, left, right, from);
    return result instanceof Number number ? narrow(number, to) : result;
  }

  private static @Nullable Object compute(
      Operator operator, Object left, Object right, Scalar scalar) {
    if (operator == Operator.NUMERIC_CAST || operator == Operator.VALUE) {
      return left;
    }
    return switch (scalar) {
      case BOOLEAN -> logical(operator, (Boolean) left, (Boolean) right);
      // Rounding a double result to float is the same as computing in float, for these operators.
      case FLOAT, DOUBLE ->
          floating(operator, ((Number) left).doubleValue(), ((Number) right).doubleValue());
      case VOID, BYTE, SHORT, CHAR, INT, LONG, EXACT ->
          integral(operator, exact(left), exact(right), scalar);
    };
  }

  private static @Nullable Object logical(Operator operator, boolean left, boolean right) {
    return switch (operator) {
      case AND -> left && right;
      case OR -> left || right;
      case XOR, NOT_EQUAL -> left != right;
      case EQUAL -> left == right;
      case NOT -> !left;
      default -> null;
    };
  }

  private static @Nullable Object floating(Operator operator, double left, double right) {
    return switch (operator) {
      case ADD -> left + right;
      case SUBTRACT -> left - right;
      case MULTIPLY -> left * right;
      case DIVIDE -> left / right;
      case REMAINDER -> left % right;
      case NEGATE -> -left;
      case LESS -> left < right;
      case LESS_OR_EQUAL -> left <= right;
      case GREATER -> left > right;
      case GREATER_OR_EQUAL -> left >= right;
      case EQUAL -> left == right;
      case NOT_EQUAL -> left != right;
      default -> null;
    };
  }

  /** The exact result, which the cast to the result type then wraps. */
  private static @Nullable Object integral(
      Operator operator, BigInteger left, BigInteger right, Scalar scalar) {
    int width = scalar == Scalar.LONG ? Long.SIZE : Integer.SIZE;
    int distance = right.intValue() & (width - 1);
    return switch (operator) {
      case ADD -> left.add(right);
      case SUBTRACT -> left.subtract(right);
      case MULTIPLY -> left.multiply(right);
      case DIVIDE -> right.signum() == 0 ? null : left.divide(right);
      case REMAINDER -> right.signum() == 0 ? null : left.remainder(right);
      case NEGATE -> left.negate();
      case SHIFT_LEFT -> scalar == Scalar.EXACT ? null : left.shiftLeft(distance);
      case SHIFT_RIGHT -> scalar == Scalar.EXACT ? null : left.shiftRight(distance);
      case UNSIGNED_SHIFT_RIGHT ->
          scalar == Scalar.EXACT
              ? null
              : left.mod(BigInteger.ONE.shiftLeft(width)).shiftRight(distance);
      case AND -> left.and(right);
      case OR -> left.or(right);
      case XOR -> left.xor(right);
      case NOT -> left.not();
      case LESS -> left.compareTo(right) < 0;
      case LESS_OR_EQUAL -> left.compareTo(right) <= 0;
      case GREATER -> left.compareTo(right) > 0;
      case GREATER_OR_EQUAL -> left.compareTo(right) >= 0;
      case EQUAL -> left.equals(right);
      case NOT_EQUAL -> !left.equals(right);
      default -> null;
    };
  }

  /** A floating value reaches the small types by way of int (JLS 5.1.3). */
  static @Nullable Object narrow(Number number, Scalar to) {
    return switch (to) {
      case BYTE -> (long) (byte) number.intValue();
      case SHORT -> (long) (short) number.intValue();
      case CHAR -> (long) (char) number.intValue();
      case INT -> (long) number.intValue();
      case LONG -> number.longValue();
      case FLOAT -> number.floatValue();
      case DOUBLE -> number.doubleValue();
      case EXACT -> number instanceof Float || number instanceof Double ? null : exact(number);
      case VOID, BOOLEAN -> null;
    };
  }

  private static BigInteger exact(Object integer) {
    return integer instanceof BigInteger exact ? exact : BigInteger.valueOf((Long) integer);
  }
}
