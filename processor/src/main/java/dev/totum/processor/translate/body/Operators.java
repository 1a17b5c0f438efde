package dev.totum.processor.translate.body;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.UnaryTree;
import dev.totum.kernel.core.Operator;
import dev.totum.kernel.core.Scalar;
import dev.totum.kernel.core.Term;
import dev.totum.processor.translate.declare.CoreTypes;
import dev.totum.processor.translate.flow.Atom;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Translates the operators that always evaluate their operands, with Java's promotions. */
record Operators(Body body) {
  private static final Term BOOLEAN = Scalar.BOOLEAN.type();

  Atom unary(UnaryTree unary) {
    Term type = body.typeOf(unary);
    Atom operand = body.expressions().value(unary.getExpression(), type);
    return switch (unary.getKind()) {
      case UNARY_PLUS -> operand;
      case UNARY_MINUS -> operate(Operator.NEGATE, type, operand);
      default -> operate(Operator.NOT, type, operand);
    };
  }

  Atom binary(BinaryTree binary) {
    return apply(
        binary, body.expressions().value(binary.getLeftOperand()), binary.getRightOperand());
  }

  /** Applies the operator of a binary expression or a compound assignment. */
  Atom apply(Tree operation, Atom left, ExpressionTree right) {
    return apply(operation, left, body.typeOf(right), () -> body.expressions().value(right));
  }

  /** The left operand is unboxed before the right one is computed, since both can throw. */
  Atom apply(Tree operation, Atom left, Term rightType, Supplier<Atom> right) {
    Operator operator = operatorOf(operation);
    Optional<Scalar> leftScalar = body.conversions().scalarOf(left);
    Optional<Scalar> rightScalar =
        CoreTypes.scalarOf(body.types().upperBound(rightType, body.scope()));
    boolean equality = operator == Operator.EQUAL || operator == Operator.NOT_EQUAL;
    if (equality && left.scalar().isEmpty() && !(rightType instanceof Term.ScalarType)) {
      return identity(operator, left, right.get());
    }
    if (leftScalar.isEmpty() || rightScalar.isEmpty()) {
      throw new Unsupported(operation, "== between a number and an object", "Use a pattern first.");
    }
    boolean shift =
        operator == Operator.SHIFT_LEFT
            || operator == Operator.SHIFT_RIGHT
            || operator == Operator.UNSIGNED_SHIFT_RIGHT;
    Term type = promote(leftScalar.get(), shift ? Scalar.INT : rightScalar.get());
    Atom first = body.conversions().convert(left, type);
    Atom second =
        body.conversions()
            .convert(right.get(), shift ? promote(rightScalar.get(), Scalar.INT) : type);
    return operate(operator, compares(operator) ? BOOLEAN : type, first, second);
  }

  Atom compare(Operator operator, Atom left, Atom right) {
    return operate(operator, BOOLEAN, left, right);
  }

  /** Adds to an int or a long. */
  Atom plus(Atom number, long step) {
    return operate(
        Operator.ADD, number.type(), number, Atom.of(new Term.Literal(step, number.type())));
  }

  Atom isNull(Atom value) {
    return operate(Operator.IS_NULL, BOOLEAN, value);
  }

  Atom operate(Operator operator, Term type, Atom... operands) {
    List<Term> terms = Stream.of(operands).map(Atom::term).toList();
    return body.flow().let(type, new Term.Operate(operator, terms, type));
  }

  private Atom identity(Operator operator, Atom left, Atom right) {
    if (left.term() instanceof Term.Null || right.term() instanceof Term.Null) {
      Atom isNull = isNull(left.term() instanceof Term.Null ? right : left);
      return operator == Operator.EQUAL ? isNull : operate(Operator.NOT, BOOLEAN, isNull);
    }
    Term common = left.type().equals(right.type()) ? left.type() : body.types().object();
    return operate(operator, BOOLEAN, left.as(common), right.as(common));
  }

  private static Term promote(Scalar left, Scalar right) {
    return Stream.of(Scalar.BOOLEAN, Scalar.DOUBLE, Scalar.FLOAT, Scalar.LONG)
        .filter(wide -> left == wide || right == wide)
        .findFirst()
        .orElse(Scalar.INT)
        .type();
  }

  private static boolean compares(Operator operator) {
    return switch (operator) {
      case LESS, LESS_OR_EQUAL, GREATER, GREATER_OR_EQUAL, EQUAL, NOT_EQUAL -> true;
      default -> false;
    };
  }

  private static Operator operatorOf(Tree operation) {
    return switch (operation.getKind()) {
      case PLUS, PLUS_ASSIGNMENT, PREFIX_INCREMENT, POSTFIX_INCREMENT -> Operator.ADD;
      case MINUS, MINUS_ASSIGNMENT, PREFIX_DECREMENT, POSTFIX_DECREMENT -> Operator.SUBTRACT;
      case MULTIPLY, MULTIPLY_ASSIGNMENT -> Operator.MULTIPLY;
      case DIVIDE, DIVIDE_ASSIGNMENT -> Operator.DIVIDE;
      case REMAINDER, REMAINDER_ASSIGNMENT -> Operator.REMAINDER;
      case LEFT_SHIFT, LEFT_SHIFT_ASSIGNMENT -> Operator.SHIFT_LEFT;
      case RIGHT_SHIFT, RIGHT_SHIFT_ASSIGNMENT -> Operator.SHIFT_RIGHT;
      case UNSIGNED_RIGHT_SHIFT, UNSIGNED_RIGHT_SHIFT_ASSIGNMENT -> Operator.UNSIGNED_SHIFT_RIGHT;
      case AND, AND_ASSIGNMENT -> Operator.AND;
      case OR, OR_ASSIGNMENT -> Operator.OR;
      case XOR, XOR_ASSIGNMENT -> Operator.XOR;
      case LESS_THAN -> Operator.LESS;
      case LESS_THAN_EQUAL -> Operator.LESS_OR_EQUAL;
      case GREATER_THAN -> Operator.GREATER;
      case GREATER_THAN_EQUAL -> Operator.GREATER_OR_EQUAL;
      case EQUAL_TO -> Operator.EQUAL;
      case NOT_EQUAL_TO -> Operator.NOT_EQUAL;
      default -> throw Unsupported.kindOf(operation);
    };
  }
}
