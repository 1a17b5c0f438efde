package dev.totum.kernel.logic;

import dev.totum.kernel.core.Operator;
import dev.totum.kernel.core.Scalar;
import dev.totum.kernel.symbolic.Calculator;
import dev.totum.kernel.symbolic.Value;
import java.math.BigInteger;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Hands equations to the decision procedure for integers. Any other node is an unknown to it. */
public final class Numbers {
  private final Calculator calculator;
  private final Map<Node, Value> values = new HashMap<>();

  /** See {@link Calculator} for the two ways to read an overflow. */
  public Numbers(Logic logic, boolean modular) {
    calculator = new Calculator(logic.setting().sizes(), logic.arithmetic(), modular);
  }

  /** Whether it is a comparison that says something about integers. */
  public static boolean compares(Node node) {
    return node.head() instanceof Head.Operate operate
        ? operate.isIntegral() && node.isBoolean()
        : node.head() instanceof Head.Equal && node.arguments().stream().anyMatch(Node::isIntegral);
  }

  /** Adds an equation, and says whether those so far contradict each other. */
  public boolean refutes(Node left, Node right) {
    if (compares(left) && (right.is(true) || right.is(false))) {
      Operator operator = left.head() instanceof Head.Operate op ? op.operator() : Operator.EQUAL;
      return calculator.refutes(apply(operator, left.arguments(), Scalar.BOOLEAN), right.is(true));
    }
    return calculator.refutesEquation(number(left), number(right));
  }

  private Value apply(Operator operator, List<Node> operands, Scalar result) {
    return calculator.apply(operator, operands.stream().map(this::number).toList(), result);
  }

  /** A product is an unknown to linear arithmetic, and must be the same one in either order. */
  private static List<Node> operands(Operator operator, Node node) {
    return operator == Operator.MULTIPLY
        ? node.arguments().stream().sorted(Comparator.comparingInt(Node::id)).toList()
        : node.arguments();
  }

  private Value number(Node node) {
    Value value = values.get(node);
    if (value == null) {
      value = compute(node);
      values.put(node, value);
    }
    return value;
  }

  private Value compute(Node node) {
    return switch (node.head()) {
      case Head.Constant(BigInteger number, var scalar) -> Calculator.of(number);
      case Head.Operate operate when operate.isIntegral() && node.isIntegral() ->
          apply(operate.operator(), operands(operate.operator(), node), operate.scalar());
      case Head.Operate operate when operate.operator() == Operator.LENGTH -> {
        Value length = calculator.unknown(Scalar.INT);
        List<Value> bounds = List.of(Calculator.of(BigInteger.ZERO), length);
        calculator.assume(calculator.apply(Operator.LESS_OR_EQUAL, bounds, Scalar.BOOLEAN));
        yield length;
      }
      default ->
          calculator.unknown(
              node.isIntegral() ? Objects.requireNonNull(node.scalar()) : Scalar.EXACT);
    };
  }
}
