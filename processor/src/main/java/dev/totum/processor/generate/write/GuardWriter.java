package dev.totum.processor.generate.write;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.ParameterSpec;
import dev.totum.kernel.core.Binder;
import dev.totum.kernel.core.Contract;
import dev.totum.kernel.core.Declaration;
import dev.totum.kernel.core.Operator;
import dev.totum.kernel.core.Proposition;
import dev.totum.kernel.core.Scalar;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.core.Variable;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** Writes the tests by which an entry refuses primitives that break a condition. */
final class GuardWriter {
  private static final Map<Operator, String> SIGNS =
      Map.ofEntries(
          Map.entry(Operator.ADD, "+"),
          Map.entry(Operator.SUBTRACT, "-"),
          Map.entry(Operator.MULTIPLY, "*"),
          Map.entry(Operator.DIVIDE, "/"),
          Map.entry(Operator.REMAINDER, "%"),
          Map.entry(Operator.NEGATE, "-"),
          Map.entry(Operator.NOT, "!"),
          Map.entry(Operator.AND, "&&"),
          Map.entry(Operator.OR, "||"),
          Map.entry(Operator.LESS, "<"),
          Map.entry(Operator.LESS_OR_EQUAL, "<="),
          Map.entry(Operator.GREATER, ">"),
          Map.entry(Operator.GREATER_OR_EQUAL, ">="),
          Map.entry(Operator.EQUAL, "=="),
          Map.entry(Operator.NOT_EQUAL, "!="));

  private final Map<Variable, String> names = new HashMap<>();
  private final Map<Variable, Term> types = new HashMap<>();

  private GuardWriter() {}

  /** Takes the parameters of the entry. */
  static CodeBlock write(Declaration.Callable function, List<ParameterSpec> parameters) {
    GuardWriter writer = new GuardWriter();
    List<Binder> values = function.parameters().stream().filter(each -> !each.bindsType()).toList();
    for (int i = 0; i < values.size(); i++) {
      if (values.get(i).type() instanceof Term.ScalarType) {
        writer.names.put(values.get(i).variable(), parameters.get(i).name());
        writer.types.put(values.get(i).variable(), values.get(i).type());
      }
    }
    CodeBlock.Builder tests = CodeBlock.builder();
    for (Contract.Clause clause : Contract.of(function).requires()) {
      String message = Literals.quoted(function.name() + " needs " + clause.text());
      for (Proposition part : parts(clause.proposition()).filter(writer::isTestable).toList()) {
        tests
            .beginControlFlow("if (!$L)", writer.test(part))
            .addStatement("throw new $T($L)", IllegalArgumentException.class, message)
            .endControlFlow();
      }
    }
    return tests.build();
  }

  private static Stream<Proposition> parts(Proposition proposition) {
    return proposition instanceof Proposition.And(var left, var right)
        ? Stream.concat(parts(left), parts(right))
        : Stream.of(proposition);
  }

  private boolean isTestable(Proposition proposition) {
    return proposition
            .atoms()
            .allMatch(a -> a instanceof Proposition.Holds || a instanceof Proposition.Same)
        && proposition.terms().allMatch(this::isTestable);
  }

  private boolean isTestable(Term term) {
    return switch (term) {
      case Term.Local local -> names.containsKey(local.variable());
      case Term.Literal literal -> literal.type() instanceof Term.ScalarType;
      case Term.Operate(var operator, var operands, var type) ->
          (SIGNS.containsKey(operator)
                  || operator == Operator.VALUE
                  || operator == Operator.NUMERIC_CAST)
              && operands.stream().allMatch(this::isTestable);
      default -> false;
    };
  }

  private CodeBlock test(Proposition proposition) {
    return switch (proposition) {
      case Proposition.Not(var operand) -> CodeBlock.of("!$L", test(operand));
      case Proposition.And(var left, var right) ->
          CodeBlock.of("($L && $L)", test(left), test(right));
      case Proposition.Or(var left, var right) ->
          CodeBlock.of("($L || $L)", test(left), test(right));
      case Proposition.Same(var left, var right) ->
          plain(new Term.Operate(Operator.EQUAL, List.of(left, right), Scalar.BOOLEAN.type()));
      default -> plain(proposition.terms().findFirst().orElseThrow());
    };
  }

  /** With Java's operators, at long for what is exact. */
  private CodeBlock plain(Term term) {
    if (term instanceof Term.Local local) {
      return CodeBlock.of("$L", names.get(local.variable()));
    }
    if (term instanceof Term.Literal(var value, Term.ScalarType(var scalar))) {
      return literal(value, scalar);
    }
    var operate = (Term.Operate) term;
    Operator operator = operate.operator();
    Term left = operate.operands().getFirst();
    Term right = operate.operands().getLast();
    boolean wide = Math.max(bits(left), bits(right)) > Long.SIZE;
    boolean exact = operate.type().equals(Scalar.EXACT.type());
    if (operator == Operator.VALUE || operator == Operator.NUMERIC_CAST) {
      String type = exact ? "long" : name(((Term.ScalarType) operate.type()).scalar());
      return CodeBlock.of(
          "(($L) $L)", type, wide ? CodeBlock.of("$L.longValue()", big(left)) : plain(left));
    }
    if (wide) {
      return CodeBlock.of("($L.compareTo($L) $L 0)", big(left), big(right), SIGNS.get(operator));
    }
    CodeBlock computed =
        operate.operands().size() == 1
            ? CodeBlock.of("($L$L)", SIGNS.get(operator), plain(left))
            : CodeBlock.of("($L $L $L)", plain(left), SIGNS.get(operator), plain(right));
    return exact && mayDivideByZero(operate)
        ? CodeBlock.of("($L == 0 ? 0 : $L)", plain(right), computed)
        : computed;
  }

  private CodeBlock big(Term term) {
    if (bits(term) <= Long.SIZE) {
      return CodeBlock.of("$T.valueOf($L)", BigInteger.class, plain(term));
    }
    var operate = (Term.Operate) term;
    CodeBlock left = big(operate.operands().getFirst());
    CodeBlock right = big(operate.operands().getLast());
    CodeBlock computed =
        operate.operands().size() == 1
            ? CodeBlock.of("$L.negate()", left)
            : CodeBlock.of("$L.$L($L)", left, name(operate.operator()), right);
    return mayDivideByZero(operate)
        ? CodeBlock.of("($L.signum() == 0 ? $T.ZERO : $L)", right, BigInteger.class, computed)
        : computed;
  }

  private static boolean mayDivideByZero(Term.Operate operate) {
    return (operate.operator() == Operator.DIVIDE || operate.operator() == Operator.REMAINDER)
        && !(operate.operands().getLast() instanceof Term.Literal(BigInteger divisor, var type)
            && divisor.signum() != 0);
  }

  /** Enough bits, the sign included, for it and for each exact step on the way to it. */
  private int bits(Term term) {
    if (term instanceof Term.Literal(BigInteger number, var type)) {
      return number.bitLength() + 1;
    }
    if (!(term instanceof Term.Operate operate && operate.type().equals(Scalar.EXACT.type()))) {
      Term type = term instanceof Term.Local local ? types.get(local.variable()) : null;
      return type == null || type.equals(Scalar.LONG.type()) ? Long.SIZE : Integer.SIZE;
    }
    int left = bits(operate.operands().getFirst());
    int right = bits(operate.operands().getLast());
    return switch (operate.operator()) {
      case VALUE -> left;
      case MULTIPLY -> left + right;
      default -> Math.max(left, right) + 1;
    };
  }

  private static CodeBlock literal(Object value, Scalar scalar) {
    return switch (scalar) {
      case BOOLEAN -> CodeBlock.of("$L", value);
      case EXACT, LONG -> CodeBlock.of("($LL)", value);
      case FLOAT, DOUBLE ->
          CodeBlock.of(
              "(($L) $T.longBitsToDouble($LL))",
              name(scalar),
              Double.class,
              Double.doubleToLongBits(((Number) value).doubleValue()));
      default -> CodeBlock.of("($L)", value);
    };
  }

  private static String name(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }
}
