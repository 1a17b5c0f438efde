package dev.totum.kernel.eval;

import dev.totum.kernel.core.Binder;
import dev.totum.kernel.core.Operator;
import dev.totum.kernel.core.Span;
import dev.totum.kernel.core.Term;
import java.util.ArrayList;
import java.util.List;

/** Turns values back into terms. */
public final class Quotation {
  private final Evaluator evaluator;
  private final boolean unfolds;

  private Quotation(Evaluator evaluator, boolean unfolds) {
    this.evaluator = evaluator;
    this.unfolds = unfolds;
  }

  /** Computes nothing, so that calls keep the names that the user wrote. */
  public static Term folded(Value value, Evaluator evaluator) {
    return new Quotation(evaluator, false).quote(value);
  }

  /** Computes all that can be computed. */
  public static Term normal(Value value, Evaluator evaluator) {
    return new Quotation(evaluator, true).quote(value);
  }

  private Term quote(Value value) {
    evaluator.budget().spend();
    return switch (unfolds ? evaluator.force(value) : evaluator.assumptions().resolve(value)) {
      case Value.Universe universe -> new Term.Universe();
      case Value.ScalarType(var scalar) -> scalar.type();
      case Value.NamedType(var name, var arguments) -> new Term.NamedType(name, quote(arguments));
      case Value.Literal(var constant, var type) -> new Term.Literal(constant, quote(type));
      case Value.Null(var type) -> new Term.Null(quote(type), Span.NONE);
      case Value.Constructed(var constructor, var parameters, var fields) ->
          new Term.Construct(constructor, quote(parameters), quote(fields), Span.NONE);
      case Value.Unknown unknown -> new Term.Local(unknown.variable());
      case Value.Suspended suspended -> quote(suspended.computation());
      case Value.Pi(var pi, var outer) -> {
        Environment inner = outer.inner();
        yield new Term.Pi(open(pi.parameters(), inner), quote(evaluator.eval(pi.result(), inner)));
      }
      case Value.Lambda(var lambda, var outer) -> {
        Environment inner = outer.inner();
        yield new Term.Lambda(
            open(lambda.parameters(), inner),
            quote(evaluator.eval(lambda.result(), inner)),
            lambda.raises(),
            body(lambda.body(), inner),
            lambda.span());
      }
    };
  }

  private List<Term> quote(List<Value> values) {
    List<Term> terms = new ArrayList<>(values.size());
    for (Value value : values) {
      terms.add(quote(value));
    }
    return terms;
  }

  private Term quote(Computation computation) {
    return switch (computation) {
      case Computation.Call(var function, var arguments) ->
          new Term.Call(function, quote(arguments), Span.NONE);
      case Computation.Apply(var function, var arguments) ->
          new Term.Apply(quote(function), quote(arguments), Span.NONE);
      case Computation.Field(var value, var constructor, var index) ->
          new Term.Field(quote(value), constructor, index);
      case Computation.Operate(var operator, var operands, var type) ->
          // What is delayed may go on for ever.
          new Term.Operate(
              operator,
              (operator == Operator.DELAY ? new Quotation(evaluator, false) : this).quote(operands),
              quote(type));
    };
  }

  private List<Binder> open(List<Binder> binders, Environment environment) {
    List<Binder> fresh = new ArrayList<>();
    for (Binder binder : binders) {
      Binder copy =
          Binder.of(binder.variable().name(), quote(evaluator.eval(binder.type(), environment)));
      environment.bind(binder, new Value.Unknown(copy.variable()));
      fresh.add(copy);
    }
    return fresh;
  }

  /** A body that branches has no value, so it stays as it is, behind what it has captured. */
  private Term body(Term body, Environment environment) {
    if (!(body instanceof Term.Control)) {
      return quote(evaluator.eval(body, environment));
    }
    Term closed = body;
    for (Binder used : environment.usedBy(body).reversed()) {
      Binder binder = new Binder(used.variable(), quote(evaluator.eval(used.type(), environment)));
      closed = new Term.Let(binder, quote(environment.valueOf(used.variable())), closed);
    }
    return closed;
  }
}
