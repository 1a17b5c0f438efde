package dev.totum.kernel.typing;

import dev.totum.kernel.core.Binder;
import dev.totum.kernel.core.Declaration;
import dev.totum.kernel.core.Declaration.Callable;
import dev.totum.kernel.core.Declaration.Constructor;
import dev.totum.kernel.core.Declaration.DataType;
import dev.totum.kernel.core.Declaration.TypeDeclaration;
import dev.totum.kernel.core.Operator;
import dev.totum.kernel.core.Scalar;
import dev.totum.kernel.core.Sizes;
import dev.totum.kernel.core.Span;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.core.Terms;
import dev.totum.kernel.eval.Computation;
import dev.totum.kernel.eval.Environment;
import dev.totum.kernel.eval.Value;
import dev.totum.kernel.problem.TypeProblem;
import dev.totum.kernel.problem.TypeProblem.Flaw;
import java.util.ArrayList;
import java.util.List;

/** Checks and infers the types of terms that are not control terms (Mugda 3.2). */
record TermChecker(Context context) {
  /** Checks a term, and gives its value. */
  Value check(Term term, Value expected) {
    context.requireSubtype(expected, infer(term));
    return context.eval(term);
  }

  /** Checks a type of any size: one that may be the universe, or range over it. */
  Value checkType(Term type) {
    if (type instanceof Term.Pi pi) {
      context.inClosure(
          () -> {
            declare(pi.parameters());
            checkType(pi.result());
          });
    } else if (!isLarge(type)) {
      return checkSmallType(type);
    }
    return context.eval(type);
  }

  Value checkSmallType(Term type) {
    return check(type, Value.UNIVERSE);
  }

  void declare(List<Binder> binders) {
    for (Binder binder : binders) {
      checkType(binder.type());
      context.declare(binder);
    }
  }

  void declareSmall(List<Binder> binders) {
    for (Binder binder : binders) {
      checkSmallType(binder.type());
      context.declare(binder);
    }
  }

  /** Checks arguments against parameters, and binds each parameter in the environment. */
  Environment checkArguments(
      List<Term> arguments, List<Binder> parameters, Environment environment, Object owner) {
    context.require(arguments.size() == parameters.size(), Flaw.WRONG_NUMBER_OF_ARGUMENTS, owner);
    for (int i = 0; i < arguments.size(); i++) {
      Binder parameter = parameters.get(i);
      Value expected = context.evaluator.eval(parameter.type(), environment);
      Term argument = arguments.get(i);
      Environment here = context.environment();
      context.requireSubtype(expected, infer(argument));
      environment.bindLater(parameter, () -> context.evaluator.eval(argument, here));
    }
    return environment;
  }

  Value infer(Term term) {
    return switch (term) {
      case Term.Universe universe ->
          throw new IllTyped(new TypeProblem.TooLarge(context.span(), universe));
      case Term.ScalarType scalar -> Value.UNIVERSE;
      case Term.Pi pi -> inferPi(pi);
      case Term.NamedType type -> inferNamed(type);
      case Term.Local local -> context.typeOf(local.variable());
      case Term.Literal literal -> inferLiteral(literal);
      case Term.Null nothing -> inferNull(nothing);
      case Term.Lambda lambda -> inferLambda(lambda);
      case Term.Apply apply -> inferApply(apply);
      case Term.Call call -> inferCall(call);
      case Term.Construct construct -> inferConstruct(construct);
      case Term.Field field -> inferField(field);
      case Term.Operate operate -> inferOperate(operate);
      case Term.Convert convert -> inferConvert(convert);
      case Term.Downcast cast -> inferNarrowing(cast.value(), cast.type(), cast.span());
      case Term.TypeTest test -> {
        inferNarrowing(test.value(), test.type(), test.span());
        yield new Value.ScalarType(Scalar.BOOLEAN);
      }
      case Term.Implied implied -> {
        inferCall(implied.call());
        yield new Value.ScalarType(Scalar.VOID);
      }
      case Term.Control control -> throw context.malformed(Flaw.NOT_IN_TAIL_POSITION, "");
    };
  }

  Value inferForced(Term term) {
    return context.evaluator.force(infer(term));
  }

  private Value inferPi(Term.Pi pi) {
    if (Terms.children(pi).stream().anyMatch(TermChecker::isLarge)) {
      throw new IllTyped(new TypeProblem.TooLarge(context.span(), pi));
    }
    context.inClosure(
        () -> {
          declareSmall(pi.parameters());
          checkSmallType(pi.result());
        });
    return Value.UNIVERSE;
  }

  private static boolean isLarge(Term type) {
    return type instanceof Term.Universe || type.equals(Sizes.TYPE);
  }

  private Value inferNamed(Term.NamedType type) {
    if (isLarge(type)) {
      throw new IllTyped(new TypeProblem.TooLarge(context.span(), type));
    }
    TypeDeclaration declaration = context.program.type(type.name());
    List<Binder> parameters = new ArrayList<>(declaration.parameters());
    if (declaration instanceof DataType data) {
      parameters.addAll(data.indices());
    }
    checkArguments(type.arguments(), parameters, new Environment(), type.name());
    return Value.UNIVERSE;
  }

  private Value inferLiteral(Term.Literal literal) {
    Value type = context.evaluator.force(checkSmallType(literal.type()));
    boolean fits =
        type instanceof Value.ScalarType(var scalar)
            ? ScalarRules.admits(scalar, literal.value())
            : literal.value() instanceof String && isOpaque(type);
    context.require(fits, Flaw.WRONG_LITERAL, literal.value());
    return type;
  }

  private Value inferNull(Term.Null nothing) {
    context.moveTo(nothing.span());
    Value type = context.evaluator.force(checkSmallType(nothing.type()));
    context.require(!(type instanceof Value.ScalarType), Flaw.WRONG_LITERAL, "null");
    return type;
  }

  private Value inferLambda(Term.Lambda lambda) {
    context.moveTo(lambda.span());
    context.inClosure(
        () -> {
          declare(lambda.parameters());
          new BodyChecker(this, checkType(lambda.result())).check(lambda.body());
        });
    context.moveTo(lambda.span());
    return context.eval(new Term.Pi(lambda.parameters(), lambda.result()));
  }

  private Value inferApply(Term.Apply apply) {
    context.moveTo(apply.span());
    if (!(inferForced(apply.function()) instanceof Value.Pi(var pi, var outer))) {
      throw context.malformed(Flaw.NOT_A_FUNCTION, "");
    }
    Environment inner = checkArguments(apply.arguments(), pi.parameters(), outer.inner(), "");
    context.moveTo(apply.span());
    return context.evaluator.eval(pi.result(), inner);
  }

  private Value inferCall(Term.Call call) {
    context.moveTo(call.span());
    Callable callee = context.program.callable(call.function());
    Environment inner =
        checkArguments(call.arguments(), callee.parameters(), new Environment(), callee.name());
    context.moveTo(call.span());
    return context.evaluator.eval(callee.result(), inner);
  }

  private Value inferConstruct(Term.Construct construct) {
    context.moveTo(construct.span());
    Constructor constructor = context.program.constructor(construct.constructor());
    Environment inner = new Environment();
    checkArguments(construct.parameters(), constructor.parameters(), inner, constructor.name());
    checkArguments(construct.fields(), constructor.fields(), inner, constructor.name());
    context.moveTo(construct.span());
    return context.evaluator.eval(constructor.result(), inner);
  }

  private Value inferField(Term.Field field) {
    DataInstance data = DataInstance.of(inferForced(field.value()), context);
    Constructor constructor = context.program.constructor(field.constructor());
    context.require(
        data.declaration().alternatives().size() == 1
            && field.index() >= 0
            && field.index() < constructor.fields().size(),
        Flaw.NO_SUCH_FIELD,
        constructor.name());
    Environment inner = data.parametersOf(data.alternative(constructor.name()));
    Value whole = context.eval(field.value());
    for (int i = 0; i < field.index(); i++) {
      inner.bind(
          constructor.fields().get(i),
          new Value.Suspended(new Computation.Field(whole, constructor.name(), i)));
    }
    return context.evaluator.eval(constructor.fields().get(field.index()).type(), inner);
  }

  private Value inferOperate(Term.Operate operate) {
    List<Value> operands = operate.operands().stream().map(this::inferForced).toList();
    Value result = context.evaluator.force(checkSmallType(operate.type()));
    context.require(
        ScalarRules.admits(operate.operator(), operands, result),
        Flaw.WRONG_OPERANDS,
        operate.operator());
    switch (operate.operator()) {
      case DELAY -> {
        Value content = contentOf(result);
        // The host vouches for a function of an opaque type.
        if (operands.getFirst() instanceof Value.Pi(var pi, var environment)) {
          context.require(pi.parameters().isEmpty(), Flaw.WRONG_OPERANDS, Operator.DELAY);
          context.requireSubtype(content, context.evaluator.eval(pi.result(), environment));
        }
      }
      case FORCE -> context.requireSubtype(result, contentOf(operands.getFirst()));
      default -> {}
    }
    return result;
  }

  private Value contentOf(Value delay) {
    if (delay instanceof Value.NamedType named && named.name().equals(Sizes.DELAYED)) {
      return named.arguments().getFirst();
    }
    throw context.malformed(Flaw.WRONG_OPERANDS, Sizes.DELAYED);
  }

  /** The host vouches for references. It knows no universe, and casts scalars with an operator. */
  private Value inferConvert(Term.Convert convert) {
    Value from = inferForced(convert.value());
    Value to = context.evaluator.force(checkSmallType(convert.type()));
    boolean changesScalar =
        from instanceof Value.ScalarType one
            && to instanceof Value.ScalarType other
            && !one.equals(other);
    context.require(!changesScalar && !(from instanceof Value.Universe), Flaw.WRONG_CONVERSION, "");
    if (from instanceof Value.Pi && to instanceof Value.NamedType named) {
      context.findings.add(new Findings.Disguise(named.name(), context.span()));
    }
    return to;
  }

  private Value inferNarrowing(Term value, Term type, Span span) {
    context.moveTo(span);
    Value from = inferForced(value);
    Value to = context.evaluator.force(checkSmallType(type));
    context.require(
        !(from instanceof Value.Universe
            || from instanceof Value.ScalarType
            || to instanceof Value.ScalarType),
        Flaw.WRONG_CONVERSION,
        "");
    context.findings.add(new Findings.Narrowing(type, span));
    return to;
  }

  private boolean isOpaque(Value type) {
    return type instanceof Value.NamedType named
        && context.program.type(named.name()) instanceof Declaration.OpaqueType;
  }
}
