package dev.totum.kernel.calculus;

import dev.totum.kernel.calculus.Expression.Binding;
import dev.totum.kernel.calculus.Expression.Quantifier;
import dev.totum.kernel.core.Binder;
import dev.totum.kernel.core.Declaration;
import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Program;
import dev.totum.kernel.core.Sizes;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.core.Terms;
import dev.totum.kernel.core.Variable;
import dev.totum.kernel.eval.Environment;
import dev.totum.kernel.eval.Evaluator;
import dev.totum.kernel.eval.Quotation;
import dev.totum.kernel.eval.Value;
import dev.totum.kernel.limit.Budget;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * Translates the terms of one declaration. Types are computed first, since the calculus would need
 * a cast for each step. Call by name delays everything, so delays disappear.
 */
final class TermEncoding {
  /** What the calculus's simple data types cannot express. */
  static final class Unsupported extends RuntimeException {
    private static final long serialVersionUID = 1;

    Unsupported(String what) {
      super(what, null, false, false);
    }
  }

  private final Program program;
  private final Map<Name, Expression> meanings;
  private final Evaluator evaluator;
  private final Environment environment = new Environment();
  private final Map<Variable, Term> types = new HashMap<>();

  TermEncoding(Program program, Map<Name, Expression> meanings, Budget budget) {
    this.program = program;
    this.meanings = meanings;
    this.evaluator =
        new Evaluator(
            name ->
                program.callable(name) instanceof Declaration.Function function
                    ? Optional.of(function)
                    : Optional.empty(),
            budget);
  }

  static boolean isKind(Term type) {
    return type instanceof Term.Universe || (type instanceof Term.Pi pi && isKind(pi.result()));
  }

  /** Binds each variable in turn around what {@code inside} gives once all are in scope. */
  Expression bind(Quantifier quantifier, List<Binder> binders, Supplier<Expression> inside) {
    if (binders.isEmpty()) {
      return inside.get();
    }
    Binder first = binders.getFirst();
    Expression type = type(first.type());
    environment.bind(first, new Value.Unknown(first.variable()));
    types.put(first.variable(), first.type());
    return new Binding(
        quantifier,
        first.variable(),
        type,
        bind(quantifier, binders.subList(1, binders.size()), inside));
  }

  Expression type(Term type) {
    return normalType(normal(type));
  }

  Expression body(Term body, Term result) {
    return switch (body) {
      case Term.Let let when isKind(let.binder().type()) -> {
        environment.bind(let.binder(), evaluator.eval(let.value(), environment));
        types.put(let.binder().variable(), let.binder().type());
        yield body(let.body(), result);
      }
      case Term.Let let -> {
        Expression value = value(let.value());
        yield new Expression.Application(
            bind(Quantifier.LAMBDA, List.of(let.binder()), () -> body(let.body(), result)), value);
      }
      case Term.Match match -> match(match, result);
      case Term.Unmatched unmatched -> throw new Unsupported("clauses that leave out a case");
      default -> value(body);
    };
  }

  /**
   * A value of a data type is its own case analysis, behind one step for each parameter and one for
   * mu.
   */
  private Expression match(Term.Match match, Term result) {
    Term scrutinee =
        match.scrutinee() instanceof Term.Operate forced
            ? forced.operands().getFirst()
            : match.scrutinee();
    if (!(scrutinee instanceof Term.Local local)
        || !(undelayed(normal(Objects.requireNonNull(types.get(local.variable()))))
            instanceof Term.NamedType data)) {
      throw new Unsupported("a type that depends on a value");
    }
    Expression analysis = value(scrutinee);
    for (int i = 0; i <= data.arguments().size(); i++) {
      analysis = new Expression.Unfold(analysis);
    }
    List<Expression> arguments = new ArrayList<>(List.of(type(result)));
    match
        .branches()
        .forEach(
            branch ->
                arguments.add(
                    bind(Quantifier.LAMBDA, branch.fields(), () -> body(branch.body(), result))));
    return Expression.apply(analysis, arguments);
  }

  private Expression value(Term term) {
    if (isType(term)) {
      return type(term);
    }
    return switch (term) {
      case Term.Local local -> new Expression.Use(local.variable());
      case Term.Lambda lambda ->
          bind(Quantifier.LAMBDA, lambda.parameters(), () -> body(lambda.body(), lambda.result()));
      case Term.Apply apply -> Expression.apply(value(apply.function()), values(apply.arguments()));
      case Term.Call call -> Expression.apply(meaning(call.function()), values(call.arguments()));
      case Term.Construct construct ->
          Expression.apply(meaning(construct.constructor()), values(Terms.children(construct)));
      case Term.Operate delayOrForce -> value(delayOrForce.operands().getFirst());
      default -> throw new Unsupported("this kind of term");
    };
  }

  private List<Expression> values(List<Term> terms) {
    return terms.stream().map(this::value).toList();
  }

  private boolean isType(Term term) {
    return switch (term) {
      case Term.Local local -> isKind(Objects.requireNonNull(types.get(local.variable())));
      case Term.Call call -> isKind(program.callable(call.function()).result());
      case Term.Apply apply -> isType(apply.function());
      case Term.Lambda lambda -> isKind(lambda.result());
      default ->
          term instanceof Term.NamedType
              || term instanceof Term.Pi
              || term instanceof Term.Universe;
    };
  }

  private Expression normalType(Term type) {
    return switch (undelayed(type)) {
      case Term.Universe universe -> Expression.TYPE;
      case Term.Local local -> new Expression.Use(local.variable());
      case Term.NamedType named ->
          Expression.apply(
              meaning(named.name()), named.arguments().stream().map(this::normalType).toList());
      case Term.Pi pi when pi.parameters().size() == 1 && !isKind(pi) ->
          new Binding(
              Quantifier.PI,
              pi.parameters().getFirst().variable(),
              normalType(pi.parameters().getFirst().type()),
              normalType(pi.result()));
      default -> throw new Unsupported("a type that depends on a value or on an unknown function");
    };
  }

  private Term normal(Term type) {
    return Quotation.normal(evaluator.eval(type, environment), evaluator);
  }

  private static Term undelayed(Term type) {
    return Sizes.isDelayed(type) ? ((Term.NamedType) type).arguments().getFirst() : type;
  }

  private Expression meaning(Name name) {
    Expression meaning = meanings.get(name);
    if (meaning == null) {
      throw new Unsupported(
          name.equals(Sizes.SIZE) || name.equals(Sizes.INFINITY)
              ? "sizes"
              : name + ", which has no encoding");
    }
    return meaning;
  }
}
