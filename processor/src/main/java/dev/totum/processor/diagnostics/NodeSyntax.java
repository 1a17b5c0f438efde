package dev.totum.processor.diagnostics;

import dev.totum.kernel.core.Operator;
import dev.totum.kernel.core.Scalar;
import dev.totum.kernel.logic.Head;
import dev.totum.kernel.logic.Node;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Writes the terms of the logic as Java expressions. A very large one is cut short. */
final class NodeSyntax {
  private static final int MOST_PARTS = 120;

  /** From the loosest to the tightest. */
  private enum Level {
    CONDITIONAL,
    OR,
    AND,
    BITS,
    EQUALITY,
    ORDER,
    SUM,
    PRODUCT,
    UNARY,
    PRIMARY
  }

  private record Text(String text, Level level) {}

  private int parts;

  private NodeSyntax() {}

  static String of(Node node) {
    return new NodeSyntax().write(node, Level.CONDITIONAL);
  }

  private String write(Node node, Level least) {
    if (parts++ > MOST_PARTS) {
      return "...";
    }
    Text text = write(node);
    return text.level.compareTo(least) < 0 ? "(" + text.text + ")" : text.text;
  }

  private Text write(Node node) {
    List<Node> arguments = node.arguments();
    return switch (node.head()) {
      case Head.Unknown unknown -> primary(unknown.variable().toString());
      case Head.Constant(String text, var scalar) -> primary('"' + text + '"');
      case Head.Constant constant -> primary(constant.value().toString().toLowerCase(Locale.ROOT));
      case Head.Construct box when box.constructor().display().isEmpty() -> write(node.argument(0));
      case Head.Field content when content.constructor().constructor().display().isEmpty() ->
          write(node.argument(0));
      case Head.Construct built ->
          primary(
              built.enumerated()
                  ? built.constructor().display()
                  : "new " + built.constructor() + list(arguments));
      case Head.Field field -> member(node, field.name() + "()");
      case Head.Is is ->
          new Text(
              write(node.argument(0), Level.SUM)
                  + (is.constructor().enumerated() ? " == " : " instanceof ")
                  + is.constructor().constructor(),
              Level.EQUALITY);
      case Head.Equal equal -> infix(node, "==", Level.EQUALITY);
      case Head.Choice choice -> choice(node.argument(0), node.argument(1), node.argument(2));
      case Head.Call call when call.function().display().equals("+") ->
          new Text(
              arguments.stream()
                  .map(part -> write(part, Level.PRODUCT))
                  .collect(Collectors.joining(" + ")),
              Level.SUM);
      case Head.Call call -> primary(call.function() + list(arguments));
      case Head.Defined defined ->
          primary("terminates(" + defined.call().function() + list(arguments) + ")");
      case Head.Terminates terminates -> primary("terminates" + list(arguments));
      case Head.Closure closure -> primary("(a lambda)");
      case Head.Apply apply -> member(node, "apply" + list(arguments.subList(1, arguments.size())));
      case Head.Operate operate -> operate(node, operate.operator(), operate.scalar());
    };
  }

  private Text choice(Node test, Node then, Node otherwise) {
    if (then.is(false) && otherwise.is(true)) {
      return test.head() instanceof Head.Equal
          ? infix(test, "!=", Level.EQUALITY)
          : new Text("!" + write(test, Level.UNARY), Level.UNARY);
    }
    if (otherwise.is(false)) {
      return new Text(write(test, Level.AND) + " && " + write(then, Level.AND), Level.AND);
    }
    if (then.is(true)) {
      return new Text(write(test, Level.OR) + " || " + write(otherwise, Level.OR), Level.OR);
    }
    return new Text(
        "%s ? %s : %s"
            .formatted(
                write(test, Level.OR), write(then, Level.OR), write(otherwise, Level.CONDITIONAL)),
        Level.CONDITIONAL);
  }

  private Text operate(Node node, Operator operator, Scalar result) {
    return switch (operator) {
      case ADD -> infix(node, "+", Level.SUM);
      case SUBTRACT -> infix(node, "-", Level.SUM);
      case MULTIPLY -> infix(node, "*", Level.PRODUCT);
      case DIVIDE -> infix(node, "/", Level.PRODUCT);
      case REMAINDER -> infix(node, "%", Level.PRODUCT);
      case LESS -> infix(node, "<", Level.ORDER);
      case LESS_OR_EQUAL -> infix(node, "<=", Level.ORDER);
      case GREATER -> infix(node, ">", Level.ORDER);
      case GREATER_OR_EQUAL -> infix(node, ">=", Level.ORDER);
      case EQUAL -> infix(node, "==", Level.EQUALITY);
      case NOT_EQUAL -> infix(node, "!=", Level.EQUALITY);
      case AND -> bits(node, "&");
      case OR -> bits(node, "|");
      case XOR -> bits(node, "^");
      case SHIFT_LEFT -> bits(node, "<<");
      case SHIFT_RIGHT -> bits(node, ">>");
      case UNSIGNED_SHIFT_RIGHT -> bits(node, ">>>");
      case NEGATE -> prefix("-", node);
      case NOT -> prefix("~", node);
      case LENGTH -> member(node, "length()");
      default -> prefix("(" + JavaSyntax.type(result.type()) + ") ", node);
    };
  }

  private Text infix(Node node, String sign, Level level) {
    Level tighter = Collections.min(EnumSet.complementOf(EnumSet.range(Level.CONDITIONAL, level)));
    return new Text(
        write(node.argument(0), level) + " " + sign + " " + write(node.argument(1), tighter),
        level);
  }

  private Text bits(Node node, String sign) {
    return new Text(
        write(node.argument(0), Level.SUM) + " " + sign + " " + write(node.argument(1), Level.SUM),
        Level.BITS);
  }

  private Text prefix(String sign, Node node) {
    return new Text(sign + write(node.argument(0), Level.UNARY), Level.UNARY);
  }

  private Text member(Node node, String name) {
    return primary(write(node.argument(0), Level.PRIMARY) + "." + name);
  }

  private String list(List<Node> arguments) {
    return arguments.stream()
        .map(argument -> write(argument, Level.CONDITIONAL))
        .collect(Collectors.joining(", ", "(", ")"));
  }

  private static Text primary(String text) {
    return new Text(text, Level.PRIMARY);
  }
}
