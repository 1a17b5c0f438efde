package dev.totum.kernel.logic;

import dev.totum.kernel.core.Declaration;
import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Operator;
import dev.totum.kernel.core.Program;
import dev.totum.kernel.core.Scalar;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.core.Variable;
import dev.totum.kernel.limit.Budget;
import dev.totum.kernel.symbolic.Types;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Makes nodes. Only {@link #of} keeps to the letter; the others may give an equal, simpler one. */
public final class Nodes {
  /** A node takes far longer to make and to reason about than a step of plain evaluation. */
  private static final int STEPS_PER_NODE = 20;

  private record Key(Head head, List<Node> arguments) {}

  private final Program program;
  private final Budget budget;
  private final Map<Key, Node> made = new HashMap<>();

  Nodes(Program program, Budget budget) {
    this.program = program;
    this.budget = budget;
  }

  public Node of(Head head, List<Node> arguments) {
    budget.spend();
    List<Node> copy = List.copyOf(arguments);
    return made.computeIfAbsent(
        new Key(head, copy),
        key -> {
          budget.spend(STEPS_PER_NODE);
          return new Node(head, copy, made.size());
        });
  }

  public Node unknown(String name, @Nullable Scalar scalar) {
    return of(new Head.Unknown(new Variable(name), scalar), List.of());
  }

  public Node constant(Object value) {
    Scalar scalar =
        switch (value) {
          case Boolean truth -> Scalar.BOOLEAN;
          case Float single -> Scalar.FLOAT;
          case Double wide -> Scalar.DOUBLE;
          case Number whole -> Scalar.EXACT;
          default -> null;
        };
    return of(
        new Head.Constant(value instanceof Long whole ? BigInteger.valueOf(whole) : value, scalar),
        List.of());
  }

  public Head.Construct constructor(Name name) {
    return new Head.Construct(name, !program.constructor(name).result().name().equals(name));
  }

  public Node field(Name constructor, int index, Node whole) {
    Head.Construct head = constructor(constructor);
    return whole.head().equals(head) ? whole.argument(index) : projection(head, index, whole);
  }

  /** A box is a constructor with one field, which has no name. */
  Node box(Scalar scalar, Node number) {
    Head.Field content = content(scalar);
    return number.head().equals(content)
        ? number.argument(0)
        : of(content.constructor(), List.of(number));
  }

  Node unbox(Scalar scalar, Node box) {
    Head.Field content = content(scalar);
    return box.head().equals(content.constructor()) ? box.argument(0) : of(content, List.of(box));
  }

  private static Head.Field content(Scalar scalar) {
    return new Head.Field(new Head.Construct(new Name("#" + scalar, ""), false), 0, "", scalar);
  }

  /** What a value is, if it has this constructor. */
  public Node shape(Head.Construct constructor, Node whole) {
    Declaration.Constructor declared = program.constructor(constructor.constructor());
    return of(
        constructor,
        IntStream.range(0, declared.fields().size())
            .mapToObj(i -> projection(constructor, i, whole))
            .toList());
  }

  private Node projection(Head.Construct constructor, int index, Node whole) {
    var field = program.constructor(constructor.constructor()).fields().get(index);
    return of(
        new Head.Field(constructor, index, field.variable().name(), scalar(field.type())),
        List.of(whole));
  }

  public Node is(Name constructor, Node value) {
    Head.Construct head = constructor(constructor);
    return value.isForm()
        ? constant(value.head().equals(head))
        : of(new Head.Is(head), List.of(value));
  }

  public Node equal(Node left, Node right) {
    if (left.equals(right)) {
      return constant(true);
    }
    return left.isBoolean() && right.isBoolean()
        ? choice(left, right, not(right))
        : of(new Head.Equal(), List.of(left, right));
  }

  public Node choice(Node test, Node then, Node otherwise) {
    if (test.is(true) || then.equals(otherwise)) {
      return then;
    }
    if (test.is(false)) {
      return otherwise;
    }
    return then.is(true) && otherwise.is(false) && test.isBoolean()
        ? test
        : of(new Head.Choice(), List.of(test, then, otherwise));
  }

  public Node not(Node operand) {
    return choice(operand, constant(false), constant(true));
  }

  public Node and(Node left, Node right) {
    return choice(left, left.equals(right) ? constant(true) : right, constant(false));
  }

  public Node or(Node left, Node right) {
    return choice(left, constant(true), right);
  }

  public Node implies(Node premise, Node conclusion) {
    return choice(premise, conclusion, constant(true));
  }

  public Node exact(Operator operator, Node left, Node right) {
    boolean compares = operator == Operator.LESS_OR_EQUAL;
    return of(
        new Head.Operate(operator, Scalar.EXACT, compares ? Scalar.BOOLEAN : Scalar.EXACT),
        List.of(left, right));
  }

  /** That a value is in the range of a type, where the node does not say so by itself. */
  public Node within(Node value, Term type) {
    Scalar scalar = scalar(type);
    if (scalar == null || scalar == value.scalar() || value.isForm()) {
      return constant(true);
    }
    if (scalar == Scalar.BOOLEAN) {
      return or(equal(value, constant(true)), equal(value, constant(false)));
    }
    BigInteger least = Types.range(type).least();
    BigInteger greatest = Types.range(type).greatest();
    return scalar.isIntegral() && least != null && greatest != null
        ? and(
            exact(Operator.LESS_OR_EQUAL, constant(least), value),
            exact(Operator.LESS_OR_EQUAL, value, constant(greatest)))
        : constant(true);
  }

  /** Replaces some nodes, all at once. */
  public Node substitute(Node node, Map<Node, Node> replacements) {
    return replacements.isEmpty() ? node : replace(node, new HashMap<>(replacements));
  }

  private Node replace(Node node, Map<Node, Node> done) {
    Node result = done.get(node);
    if (result == null) {
      result = of(node.head(), node.arguments().stream().map(a -> replace(a, done)).toList());
      done.put(node, result);
    }
    return result;
  }

  public static @Nullable Scalar scalar(@Nullable Term type) {
    return type instanceof Term.ScalarType(var scalar) ? scalar : null;
  }
}
