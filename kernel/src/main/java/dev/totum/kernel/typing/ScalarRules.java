package dev.totum.kernel.typing;

import dev.totum.kernel.core.Operator;
import dev.totum.kernel.core.Scalar;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.eval.Value;
import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The types of literals and operators. */
final class ScalarRules {
  private ScalarRules() {}

  static boolean admits(Scalar scalar, Object literal) {
    return switch (scalar) {
      case VOID -> literal.equals(Term.Literal.VOID.value());
      case BOOLEAN -> literal instanceof Boolean;
      case BYTE -> isBetween(literal, Byte.MIN_VALUE, Byte.MAX_VALUE);
      case SHORT -> isBetween(literal, Short.MIN_VALUE, Short.MAX_VALUE);
      case CHAR -> isBetween(literal, Character.MIN_VALUE, Character.MAX_VALUE);
      case INT -> isBetween(literal, Integer.MIN_VALUE, Integer.MAX_VALUE);
      case LONG -> literal instanceof Long;
      case FLOAT -> literal instanceof Float;
      case DOUBLE -> literal instanceof Double;
      case EXACT -> literal instanceof BigInteger;
    };
  }

  /** The types have been forced. Below, null stands for any type that is not a scalar. */
  static boolean admits(Operator operator, List<Value> operands, Value result) {
    if ((operator != Operator.ANY && operands.size() != arity(operator))
        || operands.stream().anyMatch(Value.Universe.class::isInstance)) {
      return false;
    }
    Scalar left = operands.isEmpty() ? null : scalar(operands.getFirst());
    Scalar right = operands.isEmpty() ? null : scalar(operands.getLast());
    Scalar to = scalar(result);
    return switch (operator) {
      case ADD, SUBTRACT, MULTIPLY, DIVIDE, REMAINDER, NEGATE ->
          isNumeric(left) && left == right && to == left;
      case SHIFT_LEFT, SHIFT_RIGHT, UNSIGNED_SHIFT_RIGHT ->
          isWord(left) && isWord(right) && to == left;
      case AND, OR, XOR, NOT ->
          left != null
              && (left == Scalar.BOOLEAN || left.isIntegral())
              && left == right
              && to == left;
      case LESS, LESS_OR_EQUAL, GREATER, GREATER_OR_EQUAL ->
          isNumeric(left) && left == right && to == Scalar.BOOLEAN;
      case EQUAL, NOT_EQUAL -> left == right && to == Scalar.BOOLEAN;
      case NUMERIC_CAST -> isNumeric(left) && isNumeric(to);
      case BOX -> left != null && to == null;
      case UNBOX -> left == null && to != null;
      case IS_NULL -> left == null && to == Scalar.BOOLEAN;
      case CELL, READ_CELL, WITHIN -> left == to;
      case WRITE_CELL -> left == right;
      case ANY, DELAY, FORCE -> true;
      case VALUE -> (left == null || left.isIntegral()) && to == Scalar.EXACT;
      case LENGTH, SIZE, CATEGORY, LENGTH_AFTER, SIZE_AFTER -> to == Scalar.EXACT;
    };
  }

  private static int arity(Operator operator) {
    return switch (operator) {
      case NEGATE, NOT, NUMERIC_CAST, BOX, UNBOX, IS_NULL, CELL, READ_CELL -> 1;
      case DELAY, FORCE, VALUE, LENGTH, SIZE, CATEGORY, LENGTH_AFTER, SIZE_AFTER -> 1;
      default -> 2;
    };
  }

  private static @Nullable Scalar scalar(Value type) {
    return type instanceof Value.ScalarType(var scalar) ? scalar : null;
  }

  private static boolean isNumeric(@Nullable Scalar scalar) {
    return scalar != null && scalar != Scalar.VOID && scalar != Scalar.BOOLEAN;
  }

  private static boolean isWord(@Nullable Scalar scalar) {
    return scalar == Scalar.INT || scalar == Scalar.LONG;
  }

  private static boolean isBetween(Object literal, long least, long greatest) {
    return literal instanceof Long value && least <= value && value <= greatest;
  }
}
