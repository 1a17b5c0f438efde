package dev.totum.processor.jdk;

import dev.totum.kernel.core.Term;
import dev.totum.kernel.core.Variable;
import java.math.BigInteger;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Evaluates the terms of a model on the values of a real call. */
record Truths(Map<Variable, Seen> variables) {
  record Seen(@Nullable Object value, Contents before, Contents after) {}

  boolean holds(Term term) {
    return (Boolean) evaluate(term);
  }

  private Object evaluate(Term term) {
    if (!(term instanceof Term.Operate(var operator, List<Term> operands, var type))) {
      return term instanceof Term.Literal literal ? literal.value() : seen(term).value();
    }
    Term left = operands.getFirst();
    Term right = operands.getLast();
    return switch (operator) {
      case AND -> holds(left) && holds(right);
      case OR -> holds(left) || holds(right);
      case NOT -> !holds(left);
      case IS_NULL -> seen(left).value() == null;
      case EQUAL -> evaluate(left).equals(evaluate(right));
      case NOT_EQUAL -> !evaluate(left).equals(evaluate(right));
      case LESS -> number(left).compareTo(number(right)) < 0;
      case LESS_OR_EQUAL -> number(left).compareTo(number(right)) <= 0;
      case GREATER -> number(left).compareTo(number(right)) > 0;
      case GREATER_OR_EQUAL -> number(left).compareTo(number(right)) >= 0;
      case ADD -> number(left).add(number(right));
      case SUBTRACT -> number(left).subtract(number(right));
      case MULTIPLY -> number(left).multiply(number(right));
      case DIVIDE -> number(left).divide(number(right));
      case NEGATE -> number(left).negate();
      case VALUE -> valueOf(seen(left).value());
      case LENGTH -> BigInteger.valueOf(seen(left).before().length());
      case SIZE -> BigInteger.valueOf(seen(left).before().size());
      case CATEGORY -> BigInteger.valueOf(Character.getType(number(left).intValue()));
      case LENGTH_AFTER -> BigInteger.valueOf(seen(left).after().length());
      case SIZE_AFTER -> BigInteger.valueOf(seen(left).after().size());
      default -> throw new AssertionError("no model uses " + operator + " at " + type);
    };
  }

  private static BigInteger valueOf(@Nullable Object value) {
    if (value instanceof Float || value instanceof Double) {
      throw new AssertionError("a fact takes a floating-point number for an integer");
    }
    return switch (value) {
      case Character letter -> BigInteger.valueOf(letter);
      case Instant instant -> BigInteger.valueOf(instant.toEpochMilli());
      case LocalDateTime time -> valueOf(time.toInstant(ZoneOffset.UTC));
      case LocalDate date -> valueOf(date.toEpochDay());
      case YearMonth month -> valueOf(month.atDay(1));
      case null, default -> new BigInteger(String.valueOf(value));
    };
  }

  private BigInteger number(Term term) {
    return (BigInteger) evaluate(term);
  }

  private Seen seen(Term term) {
    return variables.get(((Term.Local) term).variable());
  }
}
