package dev.totum.kernel.eval;

import dev.totum.kernel.core.Declaration;
import dev.totum.kernel.core.Label;
import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Operator;
import dev.totum.kernel.core.Sizes;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.core.Variable;
import dev.totum.kernel.limit.Budget;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Normalisation by evaluation. {@link #eval} only builds a value, in time linear in the term, and
 * {@link #force} does the work. Only the comparison of types forces, so checking a body does not
 * run it.
 */
public final class Evaluator {
  private final Function<Name, Optional<Declaration.Function>> definitions;
  private final Budget budget;
  private final Assumptions assumptions = new Assumptions();

  /** Unfolds only the functions that {@code definitions} gives. Calls of others are stuck. */
  public Evaluator(Function<Name, Optional<Declaration.Function>> definitions, Budget budget) {
    this.definitions = definitions;
    this.budget = budget;
  }

  public Assumptions assumptions() {
    return assumptions;
  }

  public Budget budget() {
    return budget;
  }

  /** The value of a well-typed term that is not a control term. */
  public Value eval(Term term, Environment environment) {
    budget.spend();
    return switch (term) {
      case Term.Universe universe -> Value.UNIVERSE;
      case Term.ScalarType(var scalar) -> new Value.ScalarType(scalar);
      case Term.NamedType(var name, var arguments) ->
          new Value.NamedType(name, eval(arguments, environment));
      case Term.Pi pi -> new Value.Pi(pi, environment);
      case Term.Lambda lambda -> new Value.Lambda(lambda, environment);
      case Term.Local(var variable) -> environment.valueOf(variable);
      case Term.Literal(var value, var type) -> new Value.Literal(value, eval(type, environment));
      case Term.Null nothing -> new Value.Null(eval(nothing.type(), environment));
      case Term.Convert convert -> eval(convert.value(), environment);
      case Term.Construct construct ->
          new Value.Constructed(
              construct.constructor(),
              eval(construct.parameters(), environment),
              eval(construct.fields(), environment));
      case Term.Downcast cast -> eval(cast.value(), environment);
      case Term.TypeTest test -> new Value.Unknown(Variable.temporary());
      case Term.Implied implied -> eval(Term.Literal.VOID, environment);
      case Term.Call call ->
          new Value.Suspended(
              new Computation.Call(call.function(), eval(call.arguments(), environment)));
      case Term.Apply apply ->
          apply(eval(apply.function(), environment), eval(apply.arguments(), environment));
      case Term.Field(var value, var constructor, var index) ->
          new Value.Suspended(new Computation.Field(eval(value, environment), constructor, index));
      case Term.Operate(var operator, var operands, var type) ->
          new Value.Suspended(
              new Computation.Operate(
                  operator, eval(operands, environment), eval(type, environment)));
      case Term.Control control ->
          throw new IllegalArgumentException("a control term is not in tail position");
    };
  }

  public List<Value> eval(List<Term> terms, Environment environment) {
    List<Value> values = new ArrayList<>(terms.size());
    for (Term term : terms) {
      values.add(eval(term, environment));
    }
    return values;
  }

  public Value apply(Value function, List<Value> arguments) {
    return new Value.Suspended(new Computation.Apply(function, arguments));
  }

  /** Computes until the outermost form is known, or stuck. */
  public Value force(Value value) {
    Value forced = assumptions.resolve(value);
    while (forced instanceof Value.Suspended suspended) {
      Value next = reduct(suspended);
      if (next == null) {
        break;
      }
      forced = assumptions.resolve(next);
    }
    Value size = Forms.predecessor(forced);
    Value limit = size == null ? null : force(size);
    if (limit != null && Forms.isInfinity(limit)) {
      forced = limit;
    }
    if (value instanceof Value.Suspended start && !start.equals(forced)) {
      remember(start, forced);
    }
    return forced;
  }

  private @Nullable Value reduct(Value.Suspended suspended) {
    budget.spend();
    if (suspended.reducedUnder != null && suspended.reducedUnder.stands()) {
      return suspended.reduct;
    }
    if (assumptions.current().equals(suspended.stuckUnder)) {
      return null;
    }
    Value next = step(suspended.computation());
    if (next == null) {
      suspended.stuckUnder = assumptions.current();
    } else {
      remember(suspended, next);
    }
    return next;
  }

  private void remember(Value.Suspended suspended, Value reduct) {
    suspended.reduct = reduct;
    suspended.reducedUnder = assumptions.current();
  }

  private @Nullable Value step(Computation computation) {
    return switch (computation) {
      case Computation.Call(var name, var arguments) -> {
        Declaration.Function function = definitions.apply(name).orElse(null);
        yield function == null
            ? null
            : run(function.body(), new Environment().with(function.parameters(), arguments));
      }
      case Computation.Apply(var function, var arguments) ->
          force(function) instanceof Value.Lambda(var lambda, var environment)
              ? run(lambda.body(), environment.with(lambda.parameters(), arguments))
              : null;
      case Computation.Field(var value, var constructor, var index) ->
          force(value) instanceof Value.Constructed built && built.constructor().equals(constructor)
              ? built.fields().get(index)
              : null;
      case Computation.Operate operate when operate.operator() == Operator.FORCE ->
          Forms.content(force(operate.operands().getFirst()), this);
      case Computation.Operate(var operator, var operands, var type) ->
          Primitives.operate(operator, operands.stream().map(this::force).toList(), force(type));
    };
  }

  /**
   * Follows a body to its result. Null if it is stuck, throws, loops or catches: the call stays.
   */
  private @Nullable Value run(Term body, Environment environment) {
    Map<Label, Term.Join> joins = new HashMap<>();
    Term next = body;
    while (next instanceof Term.Control control) {
      budget.spend();
      next =
          switch (control) {
            case Term.Let let -> {
              environment.bind(let.binder(), eval(let.value(), environment));
              yield let.body();
            }
            case Term.If test -> choose(test, environment);
            case Term.Match match -> choose(match, environment);
            case Term.Join join -> {
              joins.put(join.label(), join);
              yield join.body();
            }
            case Term.Jump jump -> {
              Term.Join join = Objects.requireNonNull(joins.get(jump.label()));
              environment.bind(join.parameters(), eval(jump.arguments(), environment));
              yield join.target();
            }
            case Term.Throw thrown -> null;
            case Term.Unmatched unmatched -> null;
            case Term.Loop loop -> null;
            case Term.Each each -> null;
            case Term.Try attempt -> null;
          };
    }
    return next == null ? null : eval(next, environment);
  }

  private @Nullable Term choose(Term.If test, Environment environment) {
    if (force(eval(test.condition(), environment)) instanceof Value.Literal literal) {
      return literal.value().equals(true) ? test.then() : test.otherwise();
    }
    return null;
  }

  private @Nullable Term choose(Term.Match match, Environment environment) {
    Value scrutinee = force(eval(match.scrutinee(), environment));
    if (Forms.isInfinity(scrutinee)) {
      scrutinee = new Value.Constructed(Sizes.SUCCESSOR, List.of(), List.of(scrutinee));
    }
    if (!(scrutinee instanceof Value.Constructed built)) {
      return scrutinee instanceof Value.Null ? match.otherwise() : null;
    }
    for (Term.Branch branch : match.branches()) {
      if (branch.constructor().equals(built.constructor())) {
        environment.bind(branch.fields(), built.fields());
        return branch.body();
      }
    }
    return match.otherwise();
  }
}
