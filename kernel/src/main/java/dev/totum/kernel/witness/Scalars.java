package dev.totum.kernel.witness;

import dev.totum.kernel.core.Operator;
import dev.totum.kernel.core.Scalar;
import dev.totum.kernel.eval.Primitives;
import dev.totum.kernel.witness.Values.Unknown;
import java.math.BigInteger;
import java.util.Map;
import java.util.Optional;

/** Java's operators on scalars, and on sets of them. */
final class Scalars {
  private static final Map<Scalar, Class<?>> BOXES =
      Map.of(
          Scalar.BOOLEAN, Boolean.class,
          Scalar.BYTE, Byte.class,
          Scalar.SHORT, Short.class,
          Scalar.CHAR, Character.class,
          Scalar.INT, Integer.class,
          Scalar.LONG, Long.class,
          Scalar.FLOAT, Float.class,
          Scalar.DOUBLE, Double.class);

  private Scalars() {}

  /** The scalar that a class boxes. */
  static Optional<Scalar> boxedBy(String className) {
    return BOXES.keySet().stream().filter(s -> box(s).getName().equals(className)).findFirst();
  }

  /** From the form in which a literal holds it. */
  static Object boxed(Object literal, Scalar scalar) {
    return switch (scalar) {
      case VOID -> Values.Nothing.VOID;
      case BYTE -> ((Long) literal).byteValue();
      case SHORT -> ((Long) literal).shortValue();
      case CHAR -> (char) ((Long) literal).intValue();
      case INT -> ((Long) literal).intValue();
      case BOOLEAN, LONG, FLOAT, DOUBLE, EXACT -> literal;
    };
  }

  static long integer(Object box) {
    return box instanceof Character character ? character : ((Number) box).longValue();
  }

  /** A unary operator is given its operand twice. */
  static Object operate(Operator operator, Object left, Object right, Scalar to) {
    if (left instanceof Unknown || right instanceof Unknown) {
      return operateOnSets(operator, left, right, to);
    }
    Scalar from =
        switch (left) {
          case Boolean truth -> Scalar.BOOLEAN;
          case Long number -> Scalar.LONG;
          case BigInteger number -> Scalar.EXACT;
          case Float number -> Scalar.FLOAT;
          case Double number -> Scalar.DOUBLE;
          default -> Scalar.INT;
        };
    Object result = Primitives.calculate(operator, literal(left), literal(right), from, to);
    if (result == null) {
      throw divides(operator) ? new Stop.Thrown(ArithmeticException.class) : new Stop.Unsure();
    }
    return boxed(result, to);
  }

  private static Object operateOnSets(Operator operator, Object left, Object right, Scalar to) {
    Unknown blamed = (Unknown) (left instanceof Unknown ? left : right);
    Spread first = spread(left);
    Spread second = spread(right);
    Spread all = Spread.of(box(to));
    if (!first.isIntegral() || !second.isIntegral()) {
      if (divides(operator) && to.isIntegral()) {
        throw new Stop.Needs(blamed.place());
      }
      return new Unknown(all, blamed.place());
    }
    if (divides(operator) && integer(Values.known(right)) == 0) {
      throw new Stop.Thrown(ArithmeticException.class);
    }
    Optional<Boolean> decided = compare(operator, first, second);
    if (decided.isPresent()) {
      return decided.get();
    }
    int bits = Math.min(first.bits(), second.bits());
    Spread result =
        switch (operator) {
          case ADD -> all.withLowBits(bits, first.residue() + second.residue());
          case SUBTRACT -> all.withLowBits(bits, first.residue() - second.residue());
          case MULTIPLY -> all.withLowBits(bits, first.residue() * second.residue());
          case NUMERIC_CAST -> cast(first, all);
          default -> all;
        };
    return new Unknown(result, blamed.place());
  }

  private static Spread cast(Spread from, Spread to) {
    boolean fits =
        to.isIntegral() && to.least() <= from.least() && from.greatest() <= to.greatest();
    return (fits ? new Spread(to.kind(), from.least(), from.greatest(), 0, 0) : to)
        .withLowBits(from.bits(), from.residue());
  }

  /** Empty unless the operator is a comparison that all members of the sets agree on. */
  private static Optional<Boolean> compare(Operator operator, Spread left, Spread right) {
    return switch (operator) {
      case LESS ->
          left.greatest() < right.least()
              ? Optional.of(true)
              : left.least() >= right.greatest() ? Optional.of(false) : Optional.empty();
      case GREATER -> compare(Operator.LESS, right, left);
      case LESS_OR_EQUAL -> compare(Operator.GREATER, left, right).map(holds -> !holds);
      case GREATER_OR_EQUAL -> compare(Operator.LESS, left, right).map(holds -> !holds);
      case EQUAL, NOT_EQUAL ->
          left.excludes(right) ? Optional.of(operator == Operator.NOT_EQUAL) : Optional.empty();
      default -> Optional.empty();
    };
  }

  static Spread spread(Object value) {
    return value instanceof Unknown unknown ? unknown.spread() : Spread.around(value);
  }

  private static boolean divides(Operator operator) {
    return operator == Operator.DIVIDE || operator == Operator.REMAINDER;
  }

  private static Class<?> box(Scalar scalar) {
    return BOXES.getOrDefault(scalar, Object.class);
  }

  private static Object literal(Object box) {
    return (box instanceof Boolean
            || box instanceof Float
            || box instanceof Double
            || box instanceof BigInteger)
        ? box
        : (Object) integer(box);
  }
}
