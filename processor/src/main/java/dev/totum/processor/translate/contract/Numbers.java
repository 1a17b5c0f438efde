package dev.totum.processor.translate.contract;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.UnaryTree;
import dev.totum.kernel.core.Operator;
import dev.totum.kernel.core.Scalar;
import dev.totum.kernel.core.Term;
import dev.totum.processor.translate.declare.CoreTypes;
import dev.totum.processor.translate.flow.Atom;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Translates arithmetic. It is exact, except where its result must be a primitive: as an argument,
 * or under a cast. There it is Java's.
 */
record Numbers(Values values) {
  static final Term EXACT = Scalar.EXACT.type();
  static final Term BOOLEAN = Scalar.BOOLEAN.type();

  private static final Map<Tree.Kind, Operator> ARITHMETIC =
      Map.of(
          Tree.Kind.PLUS, Operator.ADD,
          Tree.Kind.MINUS, Operator.SUBTRACT,
          Tree.Kind.MULTIPLY, Operator.MULTIPLY,
          Tree.Kind.DIVIDE, Operator.DIVIDE,
          Tree.Kind.REMAINDER, Operator.REMAINDER,
          Tree.Kind.UNARY_MINUS, Operator.NEGATE);

  static final Map<Tree.Kind, Operator> COMPARISONS =
      Map.of(
          Tree.Kind.LESS_THAN, Operator.LESS,
          Tree.Kind.LESS_THAN_EQUAL, Operator.LESS_OR_EQUAL,
          Tree.Kind.GREATER_THAN, Operator.GREATER,
          Tree.Kind.GREATER_THAN_EQUAL, Operator.GREATER_OR_EQUAL,
          Tree.Kind.EQUAL_TO, Operator.EQUAL,
          Tree.Kind.NOT_EQUAL_TO, Operator.NOT_EQUAL);

  static boolean isArithmetic(Tree tree) {
    return ARITHMETIC.containsKey(tree.getKind());
  }

  static boolean isNumber(Term type) {
    return CoreTypes.scalarOf(type)
        .filter(s -> s != Scalar.BOOLEAN && s != Scalar.VOID)
        .isPresent();
  }

  /** The type that Java would give it, at least {@code floor}. A length counts as an int. */
  Scalar natural(ExpressionTree written, Scalar floor) {
    ExpressionTree tree = values.decided(written);
    if (isArithmetic(tree)) {
      return operands(tree).map(each -> natural(each, floor)).reduce(floor, Numbers::wider);
    }
    Scalar own = scalar(values.of(tree, EXACT), tree);
    return own == Scalar.EXACT ? floor : wider(own, floor);
  }

  private static Scalar wider(Scalar one, Scalar other) {
    return one.compareTo(other) > 0 ? one : other;
  }

  /** The type at which two numbers are compared. */
  Scalar common(ExpressionTree left, ExpressionTree right) {
    Scalar wide = natural(right, natural(left, Scalar.INT));
    return wide.isIntegral() ? Scalar.EXACT : wide;
  }

  /** Does all its arithmetic at one type. */
  Atom at(ExpressionTree written, Scalar scalar) {
    ExpressionTree tree = values.decided(written);
    Operator operator = ARITHMETIC.get(tree.getKind());
    return operator == null
        ? cast(values.of(tree, EXACT), scalar, tree)
        : operate(
            operator, scalar.type(), operands(tree).map(e -> at(e, scalar)).toArray(Atom[]::new));
  }

  Atom compare(BinaryTree comparison) {
    ExpressionTree left = comparison.getLeftOperand();
    ExpressionTree right = comparison.getRightOperand();
    Scalar scalar = common(left, right);
    Operator operator = Optional.ofNullable(COMPARISONS.get(comparison.getKind())).orElseThrow();
    return operate(operator, BOOLEAN, at(left, scalar), at(right, scalar));
  }

  static Atom cast(Atom value, Scalar to, Tree tree) {
    Scalar from = scalar(value, tree);
    Atom plain = value.scalar().isPresent() ? value : operate(Operator.UNBOX, from.type(), value);
    if (from == to) {
      return plain;
    }
    if (to != Scalar.EXACT) {
      return operate(Operator.NUMERIC_CAST, to.type(), plain);
    }
    if (!from.isIntegral()) {
      throw new Invalid(tree + " is not a whole number");
    }
    return value.term() instanceof Term.Literal(Long number, var type)
        ? Atom.of(new Term.Literal(BigInteger.valueOf(number), EXACT))
        : operate(Operator.VALUE, EXACT, value);
  }

  private static Scalar scalar(Atom value, Tree tree) {
    if (!isNumber(value.type())) {
      throw new Invalid(tree + " is not a number");
    }
    return CoreTypes.scalarOf(value.type()).orElseThrow();
  }

  private static Stream<ExpressionTree> operands(Tree tree) {
    return tree instanceof BinaryTree binary
        ? Stream.of(binary.getLeftOperand(), binary.getRightOperand())
        : Stream.of(((UnaryTree) tree).getExpression());
  }

  static Atom operate(Operator operator, Term type, Atom... operands) {
    List<Term> terms = Stream.of(operands).map(Atom::term).toList();
    return new Atom(new Term.Operate(operator, terms, type), type);
  }
}
