package dev.totum.kernel.arithmetic;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A constant plus multiples of unknowns, computed exactly.
 *
 * @param summands sorted by unknown, each unknown once, and no coefficient zero
 */
public record Linear(List<Summand> summands, BigInteger constant) {
  public static final Linear ZERO = of(0);
  public static final Linear ONE = of(1);

  public record Summand(Unknown unknown, BigInteger coefficient) {}

  public static Linear of(long constant) {
    return of(BigInteger.valueOf(constant));
  }

  public static Linear of(BigInteger constant) {
    return new Linear(List.of(), constant);
  }

  public static Linear of(Unknown unknown) {
    return new Linear(List.of(new Summand(unknown, BigInteger.ONE)), BigInteger.ZERO);
  }

  public boolean isConstant() {
    return summands.isEmpty();
  }

  public List<Unknown> unknowns() {
    return summands.stream().map(Summand::unknown).toList();
  }

  public Linear plus(long amount) {
    return new Linear(summands, constant.add(BigInteger.valueOf(amount)));
  }

  public Linear plus(Linear other) {
    List<Summand> sum = new ArrayList<>(summands.size() + other.summands.size());
    int next = 0;
    for (Summand mine : summands) {
      BigInteger coefficient = mine.coefficient;
      while (next < other.summands.size()
          && other.summands.get(next).unknown.id() <= mine.unknown.id()) {
        Summand theirs = other.summands.get(next++);
        if (theirs.unknown.equals(mine.unknown)) {
          coefficient = coefficient.add(theirs.coefficient);
        } else {
          sum.add(theirs);
        }
      }
      if (coefficient.signum() != 0) {
        sum.add(new Summand(mine.unknown, coefficient));
      }
    }
    sum.addAll(other.summands.subList(next, other.summands.size()));
    return new Linear(sum, constant.add(other.constant));
  }

  public Linear minus(Linear other) {
    return plus(other.negate());
  }

  public Linear negate() {
    return times(BigInteger.ONE.negate());
  }

  public Linear times(BigInteger factor) {
    if (factor.signum() == 0) {
      return ZERO;
    }
    List<Summand> scaled = new ArrayList<>(summands.size());
    for (Summand summand : summands) {
      scaled.add(new Summand(summand.unknown, summand.coefficient.multiply(factor)));
    }
    return new Linear(scaled, constant.multiply(factor));
  }

  /** Replaces all unknowns at once. */
  public Linear substitute(Function<Unknown, Linear> replacement) {
    Linear result = of(constant);
    for (Summand summand : summands) {
      result = result.plus(replacement.apply(summand.unknown).times(summand.coefficient));
    }
    return result;
  }

  /** The bounds that the ranges of its unknowns give. */
  public Range range() {
    BigInteger negatedLeast = negate().greatest();
    return new Range(negatedLeast == null ? null : negatedLeast.negate(), greatest());
  }

  /** The upper bound that the ranges of its unknowns give, or null if they give none. */
  @Nullable BigInteger greatest() {
    BigInteger bound = constant;
    for (Summand summand : summands) {
      BigInteger end =
          summand.coefficient.signum() > 0
              ? summand.unknown.range().greatest()
              : summand.unknown.range().least();
      if (end == null) {
        return null;
      }
      bound = bound.add(end.multiply(summand.coefficient));
    }
    return bound;
  }

  /** An expression with the smallest coefficients that is at most zero exactly when this one is. */
  Linear tightened() {
    BigInteger divisor = BigInteger.ZERO;
    for (Summand summand : summands) {
      divisor = divisor.gcd(summand.coefficient);
    }
    if (divisor.compareTo(BigInteger.ONE) <= 0) {
      return this;
    }
    List<Summand> divided = new ArrayList<>();
    for (Summand summand : summands) {
      divided.add(new Summand(summand.unknown, summand.coefficient.divide(divisor)));
    }
    return new Linear(divided, Rational.of(constant.negate(), divisor).floor().negate());
  }
}
