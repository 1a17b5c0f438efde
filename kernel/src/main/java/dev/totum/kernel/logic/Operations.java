package dev.totum.kernel.logic;

import dev.totum.kernel.core.Operator;
import dev.totum.kernel.core.Scalar;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.symbolic.Types;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The nodes for built-in operations. An integer is the same number at every width. */
record Operations(Logic logic) {
  /** The boxes that must be told from an Integer with the same number. */
  private static final Map<String, Scalar> BOXES =
      Map.of(
          "java.lang.Byte",
          Scalar.BYTE,
          "java.lang.Short",
          Scalar.SHORT,
          "java.lang.Character",
          Scalar.CHAR,
          "java.lang.Long",
          Scalar.LONG);

  Node of(Term.Operate operate, List<Node> operands) {
    Nodes nodes = logic.nodes();
    Term first = operate.operands().getFirst();
    Scalar from = logic.types().scalarOf(first);
    Scalar to = Nodes.scalar(operate.type());
    Node left = operands.getFirst();
    Node right = operands.getLast();
    boolean floats = isFloating(from) || isFloating(to);
    return switch (operate.operator()) {
      case IS_NULL -> nodes.equal(left, nodes.constant(Head.Token.NULL));
      case BOX -> from != null && BOXES.containsValue(from) ? nodes.box(from, left) : left;
      case VALUE ->
          unbox(
              BOXES.get(
                  logic.types().of(first) instanceof Term.NamedType box ? box.name().id() : ""),
              left);
      case UNBOX ->
          to == Scalar.BOOLEAN ? nodes.equal(left, nodes.constant(true)) : unbox(to, left);
      case NUMERIC_CAST ->
          !floats && from != null && Types.range(operate.type()).contains(Types.range(from.type()))
              ? left
              : general(operate, operands);
      case EQUAL, NOT_EQUAL ->
          floats
              ? general(operate, operands)
              : operate.operator() == Operator.EQUAL
                  ? nodes.equal(left, right)
                  : nodes.not(nodes.equal(left, right));
      case AND -> to == Scalar.BOOLEAN ? nodes.and(left, right) : general(operate, operands);
      case OR -> to == Scalar.BOOLEAN ? nodes.or(left, right) : general(operate, operands);
      case NOT -> to == Scalar.BOOLEAN ? nodes.not(left) : general(operate, operands);
      case XOR ->
          to == Scalar.BOOLEAN ? nodes.not(nodes.equal(left, right)) : general(operate, operands);
      // The length of a container changes, so no two mentions of it are known to agree.
      case LENGTH, SIZE, LENGTH_AFTER, SIZE_AFTER ->
          isSteadyLength(operate)
              ? length(left)
              : nodes.unknown(
                  left.head() instanceof Head.Unknown named ? named.variable() + ".size()" : "",
                  Scalar.EXACT);
      default -> general(operate, operands);
    };
  }

  /** Whether it is the length of something that cannot change. */
  boolean isSteadyLength(Term.Operate operate) {
    Term type =
        operate.operator() == Operator.LENGTH
            ? logic.types().of(operate.operands().getFirst())
            : null;
    return type != null && HostFunction.isImmutableReference(type);
  }

  private Node unbox(@Nullable Scalar scalar, Node box) {
    return scalar != null && BOXES.containsValue(scalar) ? logic.nodes().unbox(scalar, box) : box;
  }

  private Node general(Term.Operate operate, List<Node> operands) {
    Scalar from = logic.types().scalarOf(operate.operands().getFirst());
    Scalar to = Nodes.scalar(operate.type());
    if (from == null || to == null) {
      throw new IllegalArgumentException(operate.operator() + " has no meaning in a proof");
    }
    boolean anyWidth = to == Scalar.BOOLEAN || operate.operator() == Operator.NUMERIC_CAST;
    Scalar operand = anyWidth && from.isIntegral() ? Scalar.EXACT : from;
    return logic.nodes().of(new Head.Operate(operate.operator(), operand, to), operands);
  }

  /** A call of an external function, in built-in terms where there are any. */
  Node of(HostFunction host, Node call) {
    Nodes nodes = logic.nodes();
    List<Node> arguments = call.arguments();
    return switch (host) {
      case IDENTITY -> arguments.getFirst();
      case MAXIMUM -> nodes.choice(ordered(call), call.argument(1), call.argument(0));
      case MINIMUM -> nodes.choice(ordered(call), call.argument(0), call.argument(1));
      case LENGTH -> length(arguments.getFirst());
      case IS_EMPTY -> nodes.equal(length(arguments.getFirst()), nodes.constant(0L));
      case EQUALS -> nodes.equal(arguments.getFirst(), arguments.getLast());
      case TOTAL, PURE, MARK, QUERY, READER, OTHER -> call;
    };
  }

  private Node ordered(Node call) {
    return logic.nodes().exact(Operator.LESS_OR_EQUAL, call.argument(0), call.argument(1));
  }

  private Node length(Node text) {
    return logic
        .nodes()
        .of(new Head.Operate(Operator.LENGTH, Scalar.VOID, Scalar.INT), List.of(text));
  }

  private static boolean isFloating(@Nullable Scalar scalar) {
    return scalar == Scalar.FLOAT || scalar == Scalar.DOUBLE;
  }
}
