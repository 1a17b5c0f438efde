package dev.totum.kernel.logic;

import dev.totum.kernel.core.Operator;
import dev.totum.kernel.eval.Primitives;
import java.math.BigInteger;
import java.util.Optional;

/** One step of evaluation, at the top of a node. The result equals the node in every model. */
public record Reductions(Logic logic) {
  public Optional<Node> step(Node node) {
    Nodes nodes = logic.nodes();
    Optional<Node> reduct =
        switch (node.head()) {
          case Head.Call call -> logic.definitions().unfold(node);
          case Head.Defined defined -> logic.definitions().unfold(node);
          case Head.Apply apply -> logic.definitions().apply(node);
          case Head.Choice choice ->
              Optional.of(nodes.choice(node.argument(0), node.argument(1), node.argument(2)));
          case Head.Is is ->
              Optional.of(nodes.is(is.constructor().constructor(), node.argument(0)));
          case Head.Field field ->
              Optional.of(node.argument(0))
                  .filter(whole -> whole.head().equals(field.constructor()))
                  .map(whole -> whole.argument(field.index()));
          case Head.Equal equal -> Optional.of(equal(node.argument(0), node.argument(1)));
          case Head.Operate operate -> operate(operate, node);
          default -> Optional.empty();
        };
    return reduct.filter(found -> !found.equals(node));
  }

  private Node equal(Node left, Node right) {
    Nodes nodes = logic.nodes();
    if (!left.isForm() || !right.isForm()) {
      return nodes.equal(left, right);
    }
    Node all = nodes.constant(left.head().equals(right.head()));
    for (int i = left.arguments().size() - 1; i >= 0 && !all.is(false); i--) {
      all = nodes.and(nodes.equal(left.argument(i), right.argument(i)), all);
    }
    return all;
  }

  private Optional<Node> operate(Head.Operate operate, Node node) {
    if (!(node.arguments().getFirst().head() instanceof Head.Constant left
        && node.arguments().getLast().head() instanceof Head.Constant right)) {
      return Optional.empty();
    }
    Object result = null;
    if (operate.operator() == Operator.LENGTH) {
      result = left.value() instanceof String text ? Long.valueOf(text.length()) : null;
    } else if (isOf(operate, left) && isOf(operate, right)) {
      result =
          Primitives.compute(
              operate.operator(), left.value(), right.value(), operate.operand(), operate.scalar());
    }
    return Optional.ofNullable(result).map(logic.nodes()::constant);
  }

  private static boolean isOf(Head.Operate operate, Head.Constant operand) {
    return operate.operand().isIntegral()
        ? operand.value() instanceof BigInteger
        : operand.scalar() == operate.operand();
  }
}
