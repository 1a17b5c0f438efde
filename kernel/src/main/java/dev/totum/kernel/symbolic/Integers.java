package dev.totum.kernel.symbolic;

import dev.totum.kernel.arithmetic.Formula;
import dev.totum.kernel.arithmetic.Linear;
import dev.totum.kernel.arithmetic.Range;
import dev.totum.kernel.arithmetic.Unknown;
import dev.totum.kernel.core.Operator;
import dev.totum.kernel.symbolic.Meaning.Operation;
import java.math.BigInteger;
import java.util.List;
import java.util.function.Function;

/**
 * Java's integer operations, at any width. A result is the exact one where the facts rule out
 * overflow, and otherwise an unknown that is described case by case.
 */
record Integers(State state) {
  /** Both operands lie in the range, except the distance of a shift. A unary one has it twice. */
  Linear apply(Operator operator, Range range, Linear left, Linear right) {
    return switch (operator) {
      case ADD -> wrap(left.plus(right), range);
      case SUBTRACT -> wrap(left.minus(right), range);
      case NEGATE -> wrap(left.negate(), range);
      case NOT -> wrap(left.negate().plus(-1), range);
      case NUMERIC_CAST -> wrap(left, range);
      case MULTIPLY -> wrap(compute(Operation.PRODUCT, Range.ALL, left, right), range);
      case DIVIDE -> wrap(compute(Operation.QUOTIENT, Range.ALL, left, right), range);
      case REMAINDER -> compute(Operation.REMAINDER, range, left, right);
      case AND -> compute(Operation.AND, range, left, right);
      case OR -> compute(Operation.OR, range, left, right);
      case XOR -> compute(Operation.XOR, range, left, right);
      case SHIFT_LEFT -> shift(Operation.SHIFT_LEFT, range, left, right);
      case SHIFT_RIGHT -> shift(Operation.SHIFT_RIGHT, range, left, right);
      case UNSIGNED_SHIFT_RIGHT -> shift(Operation.UNSIGNED_SHIFT_RIGHT, range, left, right);
      default -> throw new IllegalArgumentException(operator + " gives no integer");
    };
  }

  private Linear shift(Operation shift, Range range, Linear value, Linear distance) {
    if (!distance.isConstant()) {
      return compute(shift, range, value, distance);
    }
    int bits = range.count().bitLength() - 1;
    BigInteger power =
        BigInteger.ONE.shiftLeft(distance.constant().mod(BigInteger.valueOf(bits)).intValue());
    if (shift == Operation.SHIFT_LEFT) {
      return wrap(value.times(power), range);
    }
    Linear divided = shift == Operation.SHIFT_RIGHT ? value : unsigned(value, bits);
    return wrap(compute(Operation.FLOOR_QUOTIENT, Range.ALL, divided, Linear.of(power)), range);
  }

  /** Reading the same bits without a sign is no overflow, so it is described in either mode. */
  Linear unsigned(Linear value, int bits) {
    return described(new Meaning.Result(Operation.WRAP, Range.unsigned(bits), List.of(value)));
  }

  private Linear wrap(Linear exact, Range range) {
    return compute(new Meaning.Result(Operation.WRAP, range, List.of(exact)));
  }

  private Linear compute(Operation operation, Range range, Linear left, Linear right) {
    return compute(new Meaning.Result(operation, range, List.of(left, right)));
  }

  Linear compute(Meaning.Result result) {
    if (result.operation() == Operation.WRAP && !state.symbols.wraps()) {
      state.assume(result.range().contains(result.operands().getFirst()));
      return result.operands().getFirst();
    }
    return described(result);
  }

  private Linear described(Meaning.Result result) {
    Linear left = result.operands().getFirst();
    if (result.operation() == Operation.WRAP && result.range().contains(left.range())) {
      return left;
    }
    return state.computed(state.symbols.result(result), () -> describe(result));
  }

  private Linear describe(Meaning.Result result) {
    Linear left = result.operands().getFirst();
    Linear right = result.operands().getLast();
    Range range = result.range();
    if (result.operation() == Operation.WRAP) {
      if (left.isConstant()) {
        return Linear.of(range.wrap(left.constant()));
      }
      Range bounds = state.bounds(left);
      return range.contains(bounds) ? left : unknown(result, laws -> laws.wrap(range, bounds));
    }
    if (result.operation() == Operation.PRODUCT && (left.isConstant() || right.isConstant())) {
      return left.isConstant() ? right.times(left.constant()) : left.times(right.constant());
    }
    return unknown(result, laws -> laws.of(result.operation(), range));
  }

  private Linear unknown(Meaning.Result result, Function<Laws, Formula> description) {
    Unknown unknown = state.symbols.result(result);
    List<Linear> operands = result.operands();
    state.describe(
        unknown,
        description.apply(
            new Laws(state, Linear.of(unknown), operands.getFirst(), operands.getLast())));
    return Linear.of(unknown);
  }
}
