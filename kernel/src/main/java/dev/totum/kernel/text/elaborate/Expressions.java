package dev.totum.kernel.text.elaborate;

import dev.totum.kernel.core.Binder;
import dev.totum.kernel.core.Declaration;
import dev.totum.kernel.core.Sizes;
import dev.totum.kernel.core.Span;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.eval.Environment;
import dev.totum.kernel.eval.Evaluator;
import dev.totum.kernel.eval.Quotation;
import dev.totum.kernel.eval.Value;
import dev.totum.kernel.text.Notation;
import dev.totum.kernel.text.TextError;
import dev.totum.kernel.text.syntax.Expression;
import dev.totum.kernel.typing.Subtyping;
import java.util.ArrayList;
import java.util.List;

/** Elaborates expressions, bidirectionally. Sizes of types are left to the kernel. */
record Expressions(Signature signature, Evaluator evaluator) {
  private static final Value SIZE = new Value.NamedType(Sizes.SIZE, List.of());

  Term type(Expression expression, Scope scope) {
    return check(expression, Value.UNIVERSE, scope);
  }

  /** Elaborates in tail position, where the core has a let of its own. */
  Term body(Expression expression, Value expected, Scope scope) {
    if (!(expression instanceof Expression.Let let)) {
      return check(expression, expected, scope);
    }
    Binder binder = Binder.of(let.name(), type(let.type(), scope));
    Value type = eval(binder.type(), scope);
    Term value = check(let.value(), type, scope);
    scope.environment().bind(binder, eval(value, scope));
    return new Term.Let(
        binder,
        value,
        body(let.body(), expected, scope.with(let.name(), new Typed(binder.use(), type))));
  }

  Term check(Expression expression, Value expected, Scope scope) {
    if (expression instanceof Expression.Abstraction abstraction) {
      return abstraction(abstraction, expected, scope);
    }
    if (expression instanceof Expression.Let) {
      Term block =
          new Term.Lambda(
              List.of(),
              quote(expected),
              List.of(),
              body(expression, expected, scope.inner()),
              expression.span());
      return new Term.Apply(block, List.of(), expression.span());
    }
    Typed inferred = infer(expression, scope);
    if (!new Subtyping(signature.program(), evaluator).holds(inferred.type(), expected)) {
      throw TextError.type(
          expression.span(),
          "this has type " + show(inferred.type()) + "\nbut it must have type " + show(expected));
    }
    return inferred.term();
  }

  Value eval(Term term, Scope scope) {
    return evaluator.eval(term, scope.environment());
  }

  Term quote(Value value) {
    return Quotation.folded(value, evaluator);
  }

  String show(Value value) {
    return Notation.of(quote(value));
  }

  /** The parameter of an arrow as a fresh binder. */
  Binder parameter(Value.Pi pi, String name) {
    return Binder.of(name, quote(domain(pi)));
  }

  Value domain(Value.Pi pi) {
    return evaluator.eval(pi.term().parameters().getFirst().type(), pi.environment());
  }

  Value result(Value.Pi pi, Term argument, Scope scope) {
    Environment inner = pi.environment().inner();
    inner.bindLater(pi.term().parameters().getFirst(), () -> eval(argument, scope));
    return evaluator.eval(pi.term().result(), inner);
  }

  static String parameterName(Value.Pi pi) {
    return pi.term().parameters().getFirst().variable().name();
  }

  private Term abstraction(Expression.Abstraction abstraction, Value expected, Scope scope) {
    if (!(evaluator.force(expected) instanceof Value.Pi pi)) {
      throw TextError.type(
          abstraction.span(), "this is a function\nbut it must have type " + show(expected));
    }
    Scope inner = scope.inner();
    Binder binder = parameter(pi, abstraction.name());
    inner.declare(binder);
    Value result = result(pi, binder.use(), inner);
    Term body =
        body(
            abstraction.body(),
            result,
            inner.with(abstraction.name(), new Typed(binder.use(), domain(pi))));
    return new Term.Lambda(List.of(binder), quote(result), List.of(), body, abstraction.span());
  }

  private Typed infer(Expression expression, Scope scope) {
    return switch (expression) {
      case Expression.Identifier identifier ->
          application(identifier, List.of(), identifier.span(), scope);
      case Expression.Application(var function, var arguments, var span) ->
          application(function, arguments, span, scope);
      case Expression.Constant(var term, var span) ->
          new Typed(term, term instanceof Term.Call ? SIZE : Value.UNIVERSE);
      case Expression.Successor(var size, var span) ->
          new Typed(
              new Term.Construct(
                  Sizes.SUCCESSOR, List.of(), List.of(check(size, SIZE, scope)), span),
              SIZE);
      case Expression.Arrow arrow -> {
        Binder binder = Binder.of(arrow.name(), type(arrow.from(), scope));
        Scope inner = scope.inner();
        inner.declare(binder);
        Term to =
            type(
                arrow.to(),
                inner.with(arrow.name(), new Typed(binder.use(), eval(binder.type(), scope))));
        yield new Typed(new Term.Pi(List.of(binder), to), Value.UNIVERSE);
      }
      case Expression.Abstraction abstraction -> throw unknownType(abstraction);
      case Expression.Let let -> throw unknownType(let);
    };
  }

  private static TextError unknownType(Expression expression) {
    return TextError.type(
        expression.span(),
        "the type of this function is not known\nGive it a name and a type with let.");
  }

  private Typed application(
      Expression function, List<Expression> arguments, Span span, Scope scope) {
    Typed applied;
    int taken = 0;
    if (!(function instanceof Expression.Identifier identifier)) {
      applied = infer(function, scope);
    } else if (scope.find(identifier.name()).isPresent()) {
      applied = scope.find(identifier.name()).orElseThrow();
    } else {
      Global global =
          signature
              .find(identifier.name())
              .orElseThrow(
                  () ->
                      TextError.type(
                          identifier.span(), identifier.name() + " is not defined here"));
      taken = Math.min(global.arity(), arguments.size());
      applied = saturate(global, arguments.subList(0, taken), span, scope);
    }
    for (Expression argument : arguments.subList(taken, arguments.size())) {
      if (!(evaluator.force(applied.type()) instanceof Value.Pi pi)) {
        throw TextError.type(
            argument.span(),
            "this argument is one too many: what it is given to has type " + show(applied.type()));
      }
      Term value = check(argument, domain(pi), scope);
      applied =
          new Typed(new Term.Apply(applied.term(), List.of(value), span), result(pi, value, scope));
    }
    return applied;
  }

  private Typed saturate(Global global, List<Expression> arguments, Span span, Scope scope) {
    List<Typed> given = new ArrayList<>();
    Value type = evaluator.eval(global.type(), new Environment());
    for (Expression argument : arguments) {
      Value.Pi pi = (Value.Pi) evaluator.force(type);
      given.add(new Typed(check(argument, domain(pi), scope), domain(pi)));
      type = result(pi, given.getLast().term(), scope);
    }
    return new Typed(expand(global, given, type, span, scope), type);
  }

  /** Puts a lambda around the call for each argument that is missing. */
  private Term expand(Global global, List<Typed> given, Value type, Span span, Scope scope) {
    if (given.size() == global.arity()) {
      return call(global, given, span);
    }
    Value.Pi pi = (Value.Pi) evaluator.force(type);
    Scope inner = scope.inner();
    Binder binder =
        parameter(pi, parameterName(pi).isEmpty() ? "x" + given.size() : parameterName(pi));
    inner.declare(binder);
    given.add(new Typed(binder.use(), domain(pi)));
    Value result = result(pi, binder.use(), inner);
    return new Term.Lambda(
        List.of(binder),
        quote(result),
        List.of(),
        expand(global, given, result, span, inner),
        span);
  }

  private Term call(Global global, List<Typed> given, Span span) {
    List<Term> arguments = given.stream().map(Typed::term).toList();
    return switch (global.kind()) {
      case TYPE -> new Term.NamedType(global.name(), arguments);
      case FUNCTION -> new Term.Call(global.name(), arguments, span);
      case CONSTRUCTOR -> {
        Declaration.Constructor constructor =
            (Declaration.Constructor) signature.declaration(global.name());
        int count = constructor.parameters().size();
        List<Term> fields = new ArrayList<>();
        for (Binder field : constructor.fields()) {
          Typed value = given.get(count + fields.size());
          fields.add(
              Sizes.isDelayed(field.type())
                  ? Delays.delay(value.term(), quote(value.type()), span)
                  : value.term());
        }
        yield new Term.Construct(global.name(), arguments.subList(0, count), fields, span);
      }
    };
  }
}
