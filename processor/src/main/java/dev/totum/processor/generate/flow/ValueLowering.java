package dev.totum.processor.generate.flow;

import dev.totum.kernel.core.Binder;
import dev.totum.kernel.core.Declaration;
import dev.totum.kernel.core.Proofs;
import dev.totum.kernel.core.Sizes;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.core.Terms;
import dev.totum.kernel.core.TypeSubstitution;
import dev.totum.kernel.partial.Unfolding;
import dev.totum.processor.generate.flow.Expression.Compute;
import dev.totum.processor.origin.Origin;
import dev.totum.processor.origin.Origins;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeMirror;

/** Lowers the values of one function to expressions. */
final class ValueLowering {
  private final Lowering lowering;
  private final Origins origins;
  private final Routine function;
  private final Bindings bindings;
  private final Function<Term, Statement> bodies;

  ValueLowering(
      Lowering lowering, Routine function, Bindings bindings, Function<Term, Statement> bodies) {
    this.lowering = lowering;
    this.origins = lowering.origins;
    this.function = function;
    this.bindings = bindings;
    this.bodies = bodies;
  }

  Expression lower(Term term) {
    return switch (term) {
      case Term.Local local -> bindings.valueOf(local.variable());
      case Term.Literal literal when literal.equals(Term.Literal.VOID) -> Compute.VOID;
      case Term.Literal(var value, var type) ->
          Compute.of(new Action.Constant(value, origins.erasure(type)));
      case Term.Null nothing -> Compute.of(new Action.Null());
      case Term.Convert(Term.Lambda lambda, var type) -> lambda(lambda, origins.erasure(type));
      case Term.Convert convert -> lower(convert.value());
      case Term.Downcast cast ->
          Compute.of(new Action.Cast(origins.erasure(cast.type())), lower(cast.value()));
      case Term.TypeTest test ->
          Compute.of(new Action.IsInstance(origins.erasure(test.type())), lower(test.value()));
      case Term.Implied implied -> Compute.VOID;
      case Term.Apply apply -> apply(apply);
      case Term.Call call when lowering.erasure.isProof(call) ->
          Compute.of(lowering.library.method(origins.type(Proofs.PROOF), "by", 0));
      case Term.Call call -> call(call);
      case Term.Construct construct -> construct(construct);
      case Term.Field(var value, var constructor, int index) -> {
        var record = (TypeElement) origins.constructor(constructor);
        ExecutableElement accessor = record.getRecordComponents().get(index).getAccessor();
        yield Compute.of(new Action.Component(accessor, true), lower(value));
      }
      case Term.Operate operate -> operate(operate);
      case Term.Lambda lambda -> throw Bindings.misplaced(term);
      case Term.Control control -> throw Bindings.misplaced(term);
      case Term.Universe universe -> throw Bindings.misplaced(term);
      case Term.Pi pi -> throw Bindings.misplaced(term);
      case Term.ScalarType scalar -> throw Bindings.misplaced(term);
      case Term.NamedType named -> throw Bindings.misplaced(term);
    };
  }

  private List<Expression> lower(List<Term> terms) {
    return terms.stream().map(this::lower).toList();
  }

  /** Those of the arguments that exist at run time. */
  List<Expression> arguments(List<Binder> parameters, List<Term> arguments) {
    return new ArrayList<>(lower(existing(parameters, arguments)));
  }

  private static List<Term> existing(List<Binder> parameters, List<Term> arguments) {
    List<Term> kept = new ArrayList<>();
    for (int i = 0; i < parameters.size(); i++) {
      if (Bindings.exists(parameters.get(i))) {
        kept.add(arguments.get(i));
      }
    }
    return kept;
  }

  private Expression operate(Term.Operate operate) {
    List<Term> operands = operate.operands();
    return switch (operate.operator()) {
      case CELL, WITHIN -> lower(operands.getFirst());
      case READ_CELL -> new Compute(new Action.Load(), lower(operands));
      case WRITE_CELL -> new Compute(new Action.Store(), lower(operands));
      case ANY -> Compute.VOID;
      case DELAY -> new Compute(lowering.library.method(lazy(), "of", 1), lower(operands));
      case FORCE -> {
        var get =
            new Action.FunctionType(
                lazy(), lowering.library.method(lazy(), "get", 0).method(), false);
        yield new Compute(new Action.Apply(get), lower(operands));
      }
      default -> {
        TypeMirror operand = bindings.erasedTypeOf(operands.getFirst());
        var action =
            new Action.Operate(operate.operator(), operand, origins.erasure(operate.type()));
        yield new Compute(action, lower(operands));
      }
    };
  }

  private TypeElement lazy() {
    return origins.elements().getTypeElement(Sizes.DELAYED.id());
  }

  private Expression lambda(Term.Lambda lambda, TypeMirror type) {
    List<Local> parameters = bindings.declare(lambda.parameters());
    Statement body = bodies.apply(lambda.body());
    List<Local> captured =
        new Liveness(body).before(body).stream().filter(l -> !parameters.contains(l)).toList();
    List<Local> all = new ArrayList<>(parameters);
    all.addAll(captured);
    TypeMirror result = origins.erasure(lambda.result());
    var routine = function.helper(Routine.Kind.LAMBDA, all, result);
    lowering.define(
        routine,
        Unfolding.isDoneBy(lambda, lowering.program) ? lowering.metering.spending(body) : body);
    var capture = new Action.Capture(routine, lowering.functionTypes.of(type));
    lowering.captures.put(routine, capture);
    return new Compute(capture, List.copyOf(captured));
  }

  private Expression apply(Term.Apply apply) {
    var callee = (Term.Convert) apply.function();
    TypeMirror type = bindings.erasedTypeOf(callee.value());
    List<Expression> operands =
        arguments(((Term.Pi) callee.type()).parameters(), apply.arguments());
    operands.addFirst(lower(callee));
    return new Compute(new Action.Apply(lowering.functionTypes.of(type)), operands);
  }

  private Expression call(Term.Call call) {
    Declaration.Callable callee = lowering.program.callable(call.function());
    List<Term> arguments = existing(callee.parameters(), call.arguments());
    Origin origin = origins.callable(call.function());
    Routine routine =
        origin instanceof Origin.Field(var field) && !needsCopy(field)
            ? null
            : lowering.require(
                call.function(), function.home(), function.mode() == Routine.Mode.TRACED);
    if (routine != null) {
      boolean isConstant = routine.kind() == Routine.Kind.CONSTANT;
      Action action = isConstant ? new Action.Shared(routine) : new Action.Invoke(routine);
      return new Compute(action, lower(arguments));
    }
    return switch (origin) {
      case Origin.Field(var field) -> new Compute(new Action.ReadField(field), lower(arguments));
      case Origin.Method(var method) -> {
        List<TypeMirror> types =
            arguments.stream().map(Terms::unconverted).map(bindings::erasedTypeOf).toList();
        List<Expression> operands = lower(arguments);
        yield new Compositions(lowering, function)
            .of(method, operands)
            .orElseGet(() -> lowering.deepMethods.call(method, operands, types, function.home()));
      }
      case Origin.Syntax syntax -> {
        Term result =
            TypeSubstitution.of(callee.parameters(), call.arguments()).apply(callee.result());
        yield syntax(syntax, arguments, result);
      }
    };
  }

  /** The lambda in a constant of the source would recurse on the Java stack. */
  private boolean needsCopy(VariableElement field) {
    return new Access(origins.elements(), function.home()).obstacle(field).isPresent()
        || (origins.types().asElement(field.asType()) instanceof TypeElement type
            && origins.elements().isFunctionalInterface(type));
  }

  private Expression syntax(Origin.Syntax syntax, List<Term> arguments, Term result) {
    TypeMirror type = origins.erasure(result);
    List<TypeMirror> types = arguments.stream().map(bindings::erasedTypeOf).toList();
    List<Expression> operands = lower(arguments);
    return switch (syntax) {
      case CONCATENATION -> new Compute(new Action.Concatenate(types, type), operands);
      case CLASS_LITERAL -> {
        Term named = ((Term.NamedType) result).arguments().getFirst();
        yield Compute.of(new Action.ClassLiteral(origins.erasure(named), type));
      }
      case INHERITS -> Compute.of(new Action.Constant(true, type));
      case LOOP_ROUND -> lowering.metering.spend();
      case ASSERTIONS_ENABLED -> lowering.assertions.areEnabled(function);
      case ASSERTION_FAILED ->
          operands.isEmpty()
              ? lowering.assertions.failure()
              : lowering.assertions.failure(operands.getFirst(), types.getFirst());
      case ARRAY_OF_LENGTH, ARRAY_OF_ELEMENTS ->
          new Compute(new Action.OnArray(syntax, type), operands);
      case ARRAY_LENGTH, ARRAY_READ, ARRAY_WRITE, ARRAY_CLONE ->
          new Compute(new Action.OnArray(syntax, types.getFirst()), operands);
    };
  }

  private Expression construct(Term.Construct construct) {
    if (origins.constructor(construct.constructor()) instanceof TypeElement record) {
      var constructor = lowering.library.canonicalConstructor(record);
      return new Compute(constructor, lower(construct.fields()));
    }
    var constant = (VariableElement) origins.constructor(construct.constructor());
    return Compute.of(new Action.ReadField(constant));
  }
}
