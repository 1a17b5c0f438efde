package dev.totum.kernel.symbolic;

import dev.totum.kernel.arithmetic.Formula;
import dev.totum.kernel.arithmetic.Linear;
import dev.totum.kernel.arithmetic.Range;
import dev.totum.kernel.core.Operator;
import dev.totum.kernel.core.Term;
import java.math.BigInteger;
import java.util.List;
import java.util.function.BiFunction;

/** The built-in operations that neither write nor learn anything, on scalars and on references. */
record Operations(State state) {
  private static final int LARGEST_FORMULA = 64;

  /** Gives {@code unknown}, a new symbol of the type of the result, if it knows nothing better. */
  Value apply(Operator operator, List<Value> operands, Symbol unknown) {
    return switch (operator) {
      case ADD,
          SUBTRACT,
          MULTIPLY,
          DIVIDE,
          REMAINDER,
          NEGATE,
          SHIFT_LEFT,
          SHIFT_RIGHT,
          UNSIGNED_SHIFT_RIGHT ->
          arithmetic(operator, operands, unknown);
      case NUMERIC_CAST ->
          isIntegral(operands.getFirst()) ? arithmetic(operator, operands, unknown) : unknown;
      case AND, OR, XOR, NOT ->
          Types.isBoolean(unknown.type())
              ? logic(operator, operands)
              : arithmetic(operator, operands, unknown);
      case LESS -> compare(operands, Formula::less, unknown);
      case LESS_OR_EQUAL -> compare(operands, Formula::atMost, unknown);
      case GREATER -> compare(operands.reversed(), Formula::less, unknown);
      case GREATER_OR_EQUAL -> compare(operands.reversed(), Formula::atMost, unknown);
      case EQUAL -> new Value.Truth(equality(operands, unknown));
      case NOT_EQUAL -> new Value.Truth(equality(operands, unknown).not());
      case IS_NULL ->
          new Value.Truth(
              Formula.less(Linear.ZERO, state.quantity(operands.getFirst(), Norm.NULLNESS)));
      case BOX, UNBOX -> {
        Value scalar = operator == Operator.BOX ? operands.getFirst() : unknown;
        if (isIntegral(scalar) || isBoolean(scalar)) {
          state.equate(number(unknown), number(operands.getFirst()));
        }
        yield unknown;
      }
      case WITHIN -> {
        state.assume(Formula.atMost(state.size(unknown), state.size(operands.getLast())));
        Heights.within(state, unknown, operands.getLast());
        yield unknown;
      }
      case CATEGORY ->
          new Value.Integral(
              new Integers(state)
                  .compute(
                      new Meaning.Result(
                          Meaning.Operation.CATEGORY,
                          Range.NATURAL,
                          List.of(number(operands.getFirst())))));
      case VALUE -> new Value.Integral(number(operands.getFirst()));
      case LENGTH, LENGTH_AFTER ->
          new Value.Integral(state.quantity(operands.getFirst(), Norm.LENGTH));
      case SIZE, SIZE_AFTER -> new Value.Integral(state.size(operands.getFirst()));
      case CELL, READ_CELL -> {
        copy(operands.getFirst(), unknown);
        yield unknown;
      }
      case ANY, DELAY, FORCE, WRITE_CELL -> unknown;
    };
  }

  /** Gives a symbol that is new, or has just been written, the quantities of a value. */
  void copy(Value value, Symbol symbol) {
    if (!(symbol.type() instanceof Term.ScalarType)) {
      state.assume(Formula.equal(state.size(symbol), state.size(value)));
      state.equate(state.quantity(symbol, Norm.LENGTH), state.quantity(value, Norm.LENGTH));
    } else if (isIntegral(symbol) || isBoolean(symbol)) {
      state.equate(number(symbol), number(value));
    }
  }

  static Value literal(Term.Literal literal, Symbol unknown, State state) {
    if (literal.value() instanceof String text) {
      state.equate(state.quantity(unknown, Norm.LENGTH), Linear.of(text.length()));
    }
    return switch (literal.value()) {
      case Boolean truth -> new Value.Truth(Formula.of(truth));
      case Long number -> new Value.Integral(Linear.of(number));
      case BigInteger number -> new Value.Integral(Linear.of(number));
      default -> unknown;
    };
  }

  private Value arithmetic(Operator operator, List<Value> operands, Symbol unknown) {
    if (!isIntegral(unknown)) {
      return unknown;
    }
    Range range = Types.range(unknown.type());
    return new Value.Integral(
        new Integers(state)
            .apply(operator, range, number(operands.getFirst()), number(operands.getLast())));
  }

  private Value logic(Operator operator, List<Value> operands) {
    Formula left = truth(operands.getFirst());
    Formula right = truth(operands.getLast());
    return new Value.Truth(
        switch (operator) {
          case AND -> Formula.all(left, right);
          case OR -> Formula.any(left, right);
          case XOR -> Formula.equivalent(left, right.not());
          default -> left.not();
        });
  }

  private Value compare(
      List<Value> operands, BiFunction<Linear, Linear, Formula> relation, Symbol unknown) {
    return operands.stream().anyMatch(Operations::isIntegral)
        ? new Value.Truth(relation.apply(number(operands.getFirst()), number(operands.getLast())))
        : unknown;
  }

  /** References are compared by identity, of which nothing is known, and floats by odd rules. */
  private Formula equality(List<Value> operands, Symbol unknown) {
    if (operands.stream().anyMatch(Operations::isIntegral)) {
      return Formula.equal(number(operands.getFirst()), number(operands.getLast()));
    }
    return operands.stream().anyMatch(Operations::isBoolean)
        ? Formula.equivalent(truth(operands.getFirst()), truth(operands.getLast()))
        : state.truth(unknown);
  }

  /** A large formula is given a name, or else a chain of operations could double it each time. */
  private Formula truth(Value value) {
    Formula formula = state.truth(value);
    return formula.expressions().size() <= LARGEST_FORMULA
        ? formula
        : Formula.less(Linear.ZERO, number(value));
  }

  private Linear number(Value value) {
    return state.quantity(value, Norm.VALUE);
  }

  static boolean isIntegral(Value value) {
    return value instanceof Value.Integral
        || (value instanceof Symbol symbol && Types.isIntegral(symbol.type()));
  }

  static boolean isBoolean(Value value) {
    return value instanceof Value.Truth
        || (value instanceof Symbol symbol && Types.isBoolean(symbol.type()));
  }
}
