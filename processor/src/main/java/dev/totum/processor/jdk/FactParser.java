package dev.totum.processor.jdk;

import static dev.totum.processor.jdk.Formulas.TRUE;
import static dev.totum.processor.jdk.Formulas.and;
import static dev.totum.processor.jdk.Formulas.exact;
import static dev.totum.processor.jdk.Formulas.not;
import static dev.totum.processor.jdk.Formulas.number;
import static dev.totum.processor.jdk.Formulas.or;
import static dev.totum.processor.jdk.Formulas.test;

import dev.totum.kernel.core.Binder;
import dev.totum.kernel.core.Operator;
import dev.totum.kernel.core.Scalar;
import dev.totum.kernel.core.Term;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * Turns a fact of the table into a core term. The syntax is Java's, with exact arithmetic, {@code
 * ->} for implication, and comparisons that may be chained.
 */
final class FactParser {
  private static final Pattern TOKEN = Pattern.compile("[\\w.]+|->|[<>=!]=|&&|\\|\\||\\S");
  private static final Map<String, Operator> COMPARISONS =
      Map.of(
          "==", Operator.EQUAL,
          "!=", Operator.NOT_EQUAL,
          "<", Operator.LESS,
          "<=", Operator.LESS_OR_EQUAL,
          ">", Operator.GREATER,
          ">=", Operator.GREATER_OR_EQUAL);
  private static final Map<String, Operator> SUMS =
      Map.of("+", Operator.ADD, "-", Operator.SUBTRACT);
  private static final Map<String, Operator> PRODUCTS =
      Map.of("*", Operator.MULTIPLY, "/", Operator.DIVIDE);

  private final String text;
  private final Deque<String> tokens = new ArrayDeque<>();
  private final Map<String, Binder> values;
  private final List<Binder> arguments;

  private FactParser(String text, Map<String, Binder> values, List<Binder> arguments) {
    this.text = text;
    this.values = values;
    this.arguments = arguments;
    TOKEN.matcher(text).results().forEach(token -> tokens.add(token.group()));
  }

  /** The conjunction of the facts, in which {@code args} stands for all the arguments. */
  static Term parseAll(List<String> facts, Map<String, Binder> values, List<Binder> arguments) {
    Term all = TRUE;
    for (String fact : facts) {
      var parser = new FactParser(fact, values, arguments);
      all = and(all, parser.implication());
      parser.expect("");
    }
    return all;
  }

  private Term implication() {
    Term premise = disjunction();
    return skip("->") ? or(not(premise), implication()) : premise;
  }

  private Term disjunction() {
    Term left = conjunction();
    return skip("||") ? or(left, disjunction()) : left;
  }

  private Term conjunction() {
    Term left = comparisons();
    return skip("&&") ? and(left, conjunction()) : left;
  }

  private Term comparisons() {
    Term left = sum();
    Term all = COMPARISONS.containsKey(peek()) ? TRUE : left;
    for (Operator operator; (operator = COMPARISONS.get(peek())) != null; ) {
      tokens.pop();
      if (skip("null")) {
        Term isNull = test(Operator.IS_NULL, left);
        return operator == Operator.EQUAL ? isNull : not(isNull);
      }
      Term right = sum();
      all =
          and(
              all,
              isBoolean(left)
                  ? test(operator, left, right)
                  : test(operator, number(left), number(right)));
      left = right;
    }
    return all;
  }

  private Term sum() {
    Term left = product();
    for (Operator operator; (operator = SUMS.get(peek())) != null; ) {
      tokens.pop();
      left = exact(operator, number(left), number(product()));
    }
    return left;
  }

  private Term product() {
    Term left = atom();
    for (Operator operator; (operator = PRODUCTS.get(peek())) != null; ) {
      tokens.pop();
      left = exact(operator, number(left), number(atom()));
    }
    return left;
  }

  private Term atom() {
    String token = tokens.pop();
    return switch (token) {
      case "(" -> {
        Term inside = implication();
        expect(")");
        yield inside;
      }
      case "!" -> not(atom());
      case "-" -> exact(Operator.NEGATE, number(atom()));
      case "Integer.MIN_VALUE" -> number(Integer.MIN_VALUE);
      case "Integer.MAX_VALUE" -> number(Integer.MAX_VALUE);
      case "Long.MIN_VALUE" -> number(Long.MIN_VALUE);
      case "Long.MAX_VALUE" -> number(Long.MAX_VALUE);
      case "length" -> length(subject());
      case "size" -> size(subject());
      case "category" -> exact(Operator.CATEGORY, number(value(subject()).use()));
      case "lengthAfter" -> exact(Operator.LENGTH_AFTER, value(subject()).use());
      case "sizeAfter" -> exact(Operator.SIZE_AFTER, value(subject()).use());
      case "alike" -> Term.Literal.of(value(subject()).type().equals(value("this").type()));
      default ->
          Character.isDigit(token.charAt(0)) ? number(Long.parseLong(token)) : value(token).use();
    };
  }

  private Term length(String subject) {
    return subject.equals("args")
        ? number(arguments.size())
        : exact(Operator.LENGTH, value(subject).use());
  }

  private Term size(String subject) {
    List<Binder> measured = subject.equals("args") ? arguments : List.of(value(subject));
    return measured.stream()
        .filter(binder -> !(binder.type() instanceof Term.ScalarType))
        .map(binder -> exact(Operator.SIZE, binder.use()))
        .reduce((left, right) -> exact(Operator.ADD, left, right))
        .orElse(number(0));
  }

  private boolean isBoolean(Term term) {
    Term type = Scalar.BOOLEAN.type();
    return term instanceof Term.Operate operate
        ? operate.type().equals(type)
        : values.values().stream().anyMatch(v -> v.use().equals(term) && v.type().equals(type));
  }

  private String subject() {
    expect("(");
    String name = tokens.pop();
    expect(")");
    return name;
  }

  private Binder value(String name) {
    Binder binder = values.get(name);
    if (binder == null) {
      throw new IllegalStateException("jdk.table: no value " + name + " in " + text);
    }
    return binder;
  }

  private String peek() {
    return tokens.isEmpty() ? "" : tokens.getFirst();
  }

  private boolean skip(String token) {
    boolean present = peek().equals(token);
    if (present) {
      tokens.poll();
    }
    return present;
  }

  private void expect(String token) {
    if (!skip(token)) {
      throw new IllegalStateException("jdk.table: unexpected " + peek() + " in " + text);
    }
  }
}
