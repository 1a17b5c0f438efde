package dev.totum.kernel.symbolic;

import static dev.totum.kernel.arithmetic.Formula.all;
import static dev.totum.kernel.arithmetic.Formula.any;
import static dev.totum.kernel.arithmetic.Formula.atMost;
import static dev.totum.kernel.arithmetic.Formula.equal;
import static dev.totum.kernel.arithmetic.Formula.less;
import static dev.totum.kernel.arithmetic.Linear.ONE;
import static dev.totum.kernel.arithmetic.Linear.ZERO;

import dev.totum.kernel.arithmetic.Formula;
import dev.totum.kernel.arithmetic.Linear;
import dev.totum.kernel.arithmetic.Range;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;

/** The linear facts that tie the result of an operation to its operands. */
record Laws(State state, Linear result, Linear left, Linear right) {
  Formula of(Meaning.Operation operation, Range range) {
    return switch (operation) {
      case WRAP -> wrap(range, state.bounds(left));
      case PRODUCT -> product();
      case QUOTIENT -> bySigns(this::quotient);
      case REMAINDER -> bySigns(this::remainder);
      case FLOOR_QUOTIENT ->
          between(ZERO, left.minus(result.times(right.constant())), right.plus(-1));
      case AND -> and(range);
      case OR -> ofNaturals(all(between(left, result, left.plus(right)), atMost(right, result)));
      case XOR -> ofNaturals(between(ZERO, result, left.plus(right)));
      case CATEGORY, SHIFT_LEFT -> Formula.of(true);
      case SHIFT_RIGHT -> any(between(ZERO, result, left), between(left, result, ONE.negate()));
      case UNSIGNED_SHIFT_RIGHT -> any(between(ZERO, result, left), less(left, ZERO));
    };
  }

  /**
   * Exact for a number that wraps once. Of one that may wrap more often, only the range is kept.
   */
  Formula wrap(Range range, Range bounds) {
    Linear count = Linear.of(range.count());
    List<Formula> cases = new ArrayList<>(List.of(equal(result, left)));
    for (int direction : List.of(1, -1)) {
      BigInteger end = Objects.requireNonNull(direction > 0 ? range.greatest() : range.least());
      BigInteger reached = direction > 0 ? bounds.greatest() : bounds.least();
      BigInteger sign = BigInteger.valueOf(direction);
      BigInteger excess = reached == null ? null : reached.subtract(end).multiply(sign);
      if (excess == null || excess.compareTo(range.count()) > 0) {
        cases.add(less(Linear.of(end).times(sign), left.times(sign)));
      } else if (excess.signum() > 0) {
        cases.add(equal(result, left.minus(count.times(sign))));
      }
    }
    return any(cases);
  }

  /** The distances of the factors from their bounds have a product of known sign (McCormick). */
  private Formula product() {
    List<Formula> facts = new ArrayList<>();
    for (Margin first : margins(left)) {
      for (Margin second : margins(right)) {
        Linear expanded =
            result
                .minus(left.times(second.bound))
                .minus(right.times(first.bound))
                .plus(Linear.of(first.bound.multiply(second.bound)));
        facts.add(first.lower == second.lower ? atMost(ZERO, expanded) : atMost(expanded, ZERO));
      }
    }
    if (left.equals(right)) {
      facts.add(between(result.negate(), left, result));
    }
    return all(facts);
  }

  private record Margin(BigInteger bound, boolean lower) {}

  private List<Margin> margins(Linear factor) {
    Range bounds = state.bounds(factor);
    List<Margin> margins = new ArrayList<>();
    if (bounds.least() != null) {
      margins.add(new Margin(bounds.least(), true));
    }
    if (bounds.greatest() != null) {
      margins.add(new Margin(bounds.greatest(), false));
    }
    margins.removeIf(margin -> margin.bound.bitLength() > 2 * Long.SIZE);
    return margins;
  }

  private Formula and(Range range) {
    if (right.isConstant()
        && right.constant().signum() > 0
        && right.constant().add(BigInteger.ONE).bitCount() == 1) {
      Linear modulus = right.plus(1);
      Linear rest =
          new Integers(state)
              .compute(
                  new Meaning.Result(
                      Meaning.Operation.FLOOR_QUOTIENT, Range.ALL, List.of(left, modulus)));
      return all(
          between(ZERO, result, right), equal(left, rest.times(modulus.constant()).plus(result)));
    }
    if (left.plus(right).equals(ZERO) && state.implies(less(ZERO, left))) {
      return between(ONE, result, left);
    }
    // The least number has no bit but its sign.
    Formula hasLowBits =
        range.least() == null ? Formula.of(true) : less(Linear.of(range.least()), left);
    Formula leftNegative = less(left, ZERO);
    Formula rightNegative = less(right, ZERO);
    return any(
        all(
            leftNegative.not(),
            rightNegative.not(),
            between(ZERO, result, left),
            atMost(result, right)),
        all(leftNegative.not(), rightNegative, between(ZERO, result, left)),
        all(leftNegative, hasLowBits, rightNegative.not(), between(ZERO, result, right)),
        all(leftNegative, hasLowBits.not(), rightNegative.not(), equal(result, ZERO)),
        all(leftNegative, rightNegative, atMost(result, left), atMost(result, right)));
  }

  private Formula ofNaturals(Formula fact) {
    Formula natural = all(atMost(ZERO, left), atMost(ZERO, right));
    return state.implies(natural) ? fact : Formula.of(true);
  }

  /** Division treats the signs apart from the magnitudes. */
  private Formula bySigns(BiFunction<BigInteger, BigInteger, Formula> law) {
    List<Formula> cases = new ArrayList<>(List.of(all(equal(right, ZERO), equal(result, ZERO))));
    for (BigInteger dividend : List.of(BigInteger.ONE, BigInteger.ONE.negate())) {
      for (BigInteger divisor : List.of(BigInteger.ONE, BigInteger.ONE.negate())) {
        Formula signs =
            all(
                atMost(dividend.signum() > 0 ? ZERO : ONE, left.times(dividend)),
                less(ZERO, right.times(divisor)));
        cases.add(all(signs, law.apply(dividend, divisor)));
      }
    }
    return any(cases);
  }

  private Formula quotient(BigInteger leftSign, BigInteger rightSign) {
    Linear dividend = left.times(leftSign);
    Linear divisor = right.times(rightSign);
    Linear quotient = result.times(leftSign.multiply(rightSign));
    if (divisor.isConstant()) {
      return between(ZERO, dividend.minus(quotient.times(divisor.constant())), divisor.plus(-1));
    }
    return any(
        all(equal(divisor, ONE), equal(quotient, dividend)),
        all(less(ONE, divisor), less(dividend, divisor), equal(quotient, ZERO)),
        all(
            less(ONE, divisor),
            atMost(divisor, dividend),
            between(Linear.of(2), quotient.plus(quotient), dividend)));
  }

  private Formula remainder(BigInteger leftSign, BigInteger rightSign) {
    Linear dividend = left.times(leftSign);
    Linear divisor = right.times(rightSign);
    Linear remainder = result.times(leftSign);
    Formula small = between(ZERO, remainder, divisor.plus(-1));
    if (!divisor.isConstant() || divisor.constant().signum() <= 0) {
      return any(
          all(less(dividend, divisor), equal(remainder, dividend)),
          all(small, atMost(remainder.plus(divisor), dividend)));
    }
    Meaning.Result division =
        new Meaning.Result(Meaning.Operation.QUOTIENT, Range.ALL, List.of(left, right));
    Linear quotient = new Integers(state).compute(division);
    return all(
        small,
        atMost(remainder, dividend),
        equal(left, quotient.times(right.constant()).plus(result)));
  }

  private static Formula between(Linear least, Linear value, Linear greatest) {
    return all(atMost(least, value), atMost(value, greatest));
  }
}
