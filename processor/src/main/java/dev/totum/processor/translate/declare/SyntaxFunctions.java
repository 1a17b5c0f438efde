package dev.totum.processor.translate.declare;

import dev.totum.kernel.core.Binder;
import dev.totum.kernel.core.Model;
import dev.totum.kernel.core.Model.Use;
import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Operator;
import dev.totum.kernel.core.Scalar;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.core.Terms;
import dev.totum.kernel.core.TypeSubstitution;
import dev.totum.kernel.core.Variable;
import dev.totum.processor.origin.Origin;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Declares the external functions that stand for Java's array syntax and for concatenation. */
public record SyntaxFunctions(Catalog catalog) {
  private static final Term EXACT = Scalar.EXACT.type();

  /** What is known after the call, and what it did with its arguments. */
  private record Facts(List<Term> ensures, Map<Variable, Set<Use>> uses, boolean fresh) {}

  /** The types are the arguments' and the result's, so that no type arguments are needed. */
  public Signature of(Origin.Syntax syntax, List<Term> parameters, Term result, TypeScope user) {
    TypeScope scope = user.copy();
    TypeSubstitution renaming = TypeSubstitution.of(user.binders(), Terms.uses(scope.binders()));
    return catalog.external(
        List.of(syntax, parameters, result, user.binders()),
        () -> {
          Name name =
              new Name(
                  syntax + "#" + catalog.count(),
                  syntax == Origin.Syntax.CONCATENATION ? "+" : "[]");
          catalog.origins().addCallable(name, syntax);
          List<Binder> values =
              parameters.stream().map(type -> Binder.of("", renaming.apply(type))).toList();
          return new Signature(name, scope, values, renaming.apply(result), List.of());
        },
        signature -> model(syntax, signature.values()));
  }

  private static Model model(Origin.Syntax syntax, List<Binder> values) {
    Variable result = Variable.temporary();
    Facts facts = facts(syntax, values, new Term.Local(result));
    Term ensures =
        facts.ensures().stream()
            .reduce((a, b) -> test(Operator.AND, a, b))
            .orElse(Term.Literal.of(true));
    return new Model(result, ensures, facts.uses(), facts.fresh(), true);
  }

  private static Facts facts(Origin.Syntax syntax, List<Binder> values, Term result) {
    List<Term> given = Terms.uses(values);
    return switch (syntax) {
      case ARRAY_LENGTH ->
          new Facts(List.of(equal(value(result), length(given.getFirst()))), Map.of(), false);
      case ARRAY_READ ->
          new Facts(
              List.of(
                  inBounds(given),
                  atMost(length(given.getFirst()), number(Integer.MAX_VALUE)),
                  atMost(size(result), size(given.getFirst()))),
              Map.of(),
              false);
      case ARRAY_WRITE ->
          new Facts(
              List.of(
                  inBounds(given),
                  equal(exact(Operator.LENGTH_AFTER, given.getFirst()), length(given.getFirst())),
                  atMost(
                      exact(Operator.SIZE_AFTER, given.getFirst()),
                      exact(Operator.ADD, size(given.getFirst()), size(given.getLast())))),
              Map.of(
                  values.getFirst().variable(),
                  Set.of(Use.WRITE),
                  values.getLast().variable(),
                  Set.of(Use.KEEP)),
              false);
      case ARRAY_CLONE ->
          new Facts(
              List.of(
                  equal(length(result), length(given.getFirst())),
                  equal(size(result), size(given.getFirst()))),
              Map.of(values.getFirst().variable(), Set.of(Use.ELEMENTS)),
              true);
      case ARRAY_OF_LENGTH ->
          new Facts(
              List.of(
                  equal(length(result), value(given.getFirst())), equal(size(result), number(0))),
              Map.of(),
              true);
      case ARRAY_OF_ELEMENTS ->
          new Facts(
              List.of(
                  equal(length(result), number(given.size())),
                  equal(size(result), sum(given.stream().map(SyntaxFunctions::size)))),
              values.stream()
                  .collect(Collectors.toMap(Binder::variable, value -> Set.of(Use.KEEP))),
              true);
      case CLASS_LITERAL, ASSERTIONS_ENABLED, ASSERTION_FAILED, LOOP_ROUND, INHERITS ->
          new Facts(List.of(), Map.of(), false);
      case CONCATENATION -> new Facts(concatenated(values, result), Map.of(), false);
    };
  }

  /** A scalar prints as one character or more, and a null as more than its length of zero. */
  private static List<Term> concatenated(List<Binder> values, Term result) {
    Term least =
        sum(
            values.stream()
                .map(
                    value ->
                        value.type() instanceof Term.ScalarType ? number(1) : length(value.use())));
    Term exact = atMost(length(result), least);
    for (Binder value : values) {
      if (!(value.type() instanceof Term.ScalarType(Scalar scalar))) {
        exact = test(Operator.OR, test(Operator.IS_NULL, value.use()), exact);
      } else if (scalar != Scalar.CHAR) {
        exact = Term.Literal.of(true);
      }
    }
    return List.of(
        atMost(least, length(result)), exact, test(Operator.NOT, test(Operator.IS_NULL, result)));
  }

  private static Term inBounds(List<Term> arrayAndIndex) {
    Term index = value(arrayAndIndex.get(1));
    return test(
        Operator.AND,
        atMost(number(0), index),
        test(Operator.LESS, index, length(arrayAndIndex.getFirst())));
  }

  private static Term sum(Stream<Term> terms) {
    return terms.reduce(number(0), (a, b) -> exact(Operator.ADD, a, b));
  }

  private static Term number(long value) {
    return new Term.Literal(BigInteger.valueOf(value), EXACT);
  }

  private static Term value(Term term) {
    return exact(Operator.VALUE, term);
  }

  private static Term length(Term term) {
    return exact(Operator.LENGTH, term);
  }

  private static Term size(Term term) {
    return exact(Operator.SIZE, term);
  }

  private static Term exact(Operator operator, Term... operands) {
    return new Term.Operate(operator, List.of(operands), EXACT);
  }

  private static Term equal(Term left, Term right) {
    return test(Operator.EQUAL, left, right);
  }

  private static Term atMost(Term left, Term right) {
    return test(Operator.LESS_OR_EQUAL, left, right);
  }

  private static Term test(Operator operator, Term... operands) {
    return new Term.Operate(operator, List.of(operands), Scalar.BOOLEAN.type());
  }
}
