package dev.totum.kernel.arithmetic;

import java.math.BigInteger;
import java.util.List;
import java.util.function.UnaryOperator;

/** A statement about integers. The factory methods decide what the ranges alone decide. */
public sealed interface Formula {
  record AtMostZero(Linear expression) implements Formula {}

  record All(List<Formula> parts) implements Formula {}

  record Any(List<Formula> parts) implements Formula {}

  static Formula of(boolean truth) {
    return truth ? new All(List.of()) : new Any(List.of());
  }

  static Formula atMost(Linear left, Linear right) {
    Linear difference = left.minus(right).tightened();
    BigInteger greatest = difference.greatest();
    if (greatest != null && greatest.signum() <= 0) {
      return of(true);
    }
    BigInteger negatedLeast = difference.negate().greatest();
    return negatedLeast != null && negatedLeast.signum() < 0
        ? of(false)
        : new AtMostZero(difference);
  }

  static Formula less(Linear left, Linear right) {
    return atMost(left.plus(1), right);
  }

  static Formula equal(Linear left, Linear right) {
    return all(atMost(left, right), atMost(right, left));
  }

  static Formula equivalent(Formula left, Formula right) {
    return any(all(left, right), all(left.not(), right.not()));
  }

  static Formula all(Formula... parts) {
    return all(List.of(parts));
  }

  static Formula all(List<Formula> parts) {
    List<Formula> open = parts.stream().filter(part -> !part.isTrue()).toList();
    return open.contains(of(false))
        ? of(false)
        : open.size() == 1 ? open.getFirst() : new All(open);
  }

  static Formula any(Formula... parts) {
    return any(List.of(parts));
  }

  static Formula any(List<Formula> parts) {
    List<Formula> open = parts.stream().filter(part -> !part.isFalse()).toList();
    return open.contains(of(true)) ? of(true) : open.size() == 1 ? open.getFirst() : new Any(open);
  }

  default boolean isTrue() {
    return this instanceof All(var parts) && parts.isEmpty();
  }

  default boolean isFalse() {
    return this instanceof Any(var parts) && parts.isEmpty();
  }

  default Formula not() {
    return switch (this) {
      case AtMostZero(var expression) -> less(Linear.ZERO, expression);
      case All(var parts) -> any(parts.stream().map(Formula::not).toList());
      case Any(var parts) -> all(parts.stream().map(Formula::not).toList());
    };
  }

  /** The same statement about other expressions. */
  default Formula map(UnaryOperator<Linear> change) {
    return switch (this) {
      case AtMostZero(var expression) -> atMost(change.apply(expression), Linear.ZERO);
      case All(var parts) -> all(parts.stream().map(part -> part.map(change)).toList());
      case Any(var parts) -> any(parts.stream().map(part -> part.map(change)).toList());
    };
  }

  /** Every expression that it compares with zero. */
  default List<Linear> expressions() {
    return switch (this) {
      case AtMostZero(var expression) -> List.of(expression);
      case All(var parts) -> parts.stream().flatMap(part -> part.expressions().stream()).toList();
      case Any(var parts) -> parts.stream().flatMap(part -> part.expressions().stream()).toList();
    };
  }
}
