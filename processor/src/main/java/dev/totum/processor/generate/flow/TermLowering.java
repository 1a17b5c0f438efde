package dev.totum.processor.generate.flow;

import dev.totum.kernel.core.Binder;
import dev.totum.kernel.core.Label;
import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Operator;
import dev.totum.kernel.core.Scalar;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.core.Terms;
import dev.totum.kernel.core.Variable;
import dev.totum.processor.generate.flow.Expression.Compute;
import dev.totum.processor.origin.Origin;
import dev.totum.processor.origin.Origins;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** Lowers the terms of one function, which are in A-normal form. */
final class TermLowering {
  private final Lowering lowering;
  private final Origins origins;
  private final ExecutableElement source;
  private final Map<Variable, Expression> values = new HashMap<>();
  private final Map<Variable, Term> types = new HashMap<>();
  private final Map<Label, Term.Join> joins = new HashMap<>();
  private final Map<Label, Point> points = new HashMap<>();

  TermLowering(Lowering lowering, ExecutableElement source) {
    this.lowering = lowering;
    this.origins = lowering.origins;
    this.source = source;
  }

  /** The locals for those of the binders that exist at run time. */
  List<Local> declare(List<Binder> binders) {
    List<Local> locals = new ArrayList<>();
    for (Binder binder : binders) {
      Local local = declare(binder);
      if (exists(binder)) {
        locals.add(local);
      }
    }
    return locals;
  }

  private Local declare(Binder binder) {
    String name = binder.variable().name();
    TypeMirror type = origins.erasure(binder.type());
    Local local = name.isEmpty() ? Local.temporary("", type) : Local.named(name, type);
    types.put(binder.variable(), binder.type());
    values.put(binder.variable(), exists(binder) ? local : Compute.VOID);
    return local;
  }

  private static boolean exists(Binder binder) {
    return !binder.bindsType() && !binder.type().equals(Scalar.VOID.type());
  }

  Statement statement(Term term) {
    if (!(term instanceof Term.Control control)) {
      return new Statement.Return(expression(term));
    }
    return switch (control) {
      case Term.Let let -> let(let);
      case Term.If(var condition, var then, var otherwise) ->
          new Statement.Branch(expression(condition), statement(then), statement(otherwise));
      case Term.Match match -> match(match);
      case Term.Join join -> {
        var point = new Point(join.label().name(), declare(join.parameters()), false);
        joins.put(join.label(), join);
        points.put(join.label(), point);
        yield new Statement.Block(point, statement(join.body()), statement(join.target()));
      }
      case Term.Jump jump ->
          new Statement.Goto(
              Objects.requireNonNull(points.get(jump.label())),
              arguments(
                  Objects.requireNonNull(joins.get(jump.label())).parameters(), jump.arguments()));
      case Term.Throw thrown -> new Statement.Raise(expression(thrown.exception()));
      case Term.Unmatched unmatched -> new Statement.Unmatched();
    };
  }

  private Statement let(Term.Let let) {
    Expression value = expression(let.value());
    Local local = declare(let.binder());
    Term bare = Terms.unconverted(let.value());
    if (local.isTemporary() && (bare instanceof Term.Local || bare instanceof Term.Literal)) {
      values.put(let.binder().variable(), value);
      return statement(let.body());
    }
    if (value instanceof Local earlier
        && earlier.isTemporary()
        && origins.types().isSameType(earlier.type(), local.type())) {
      earlier.takeNameOf(local);
      values.put(let.binder().variable(), earlier);
      return statement(let.body());
    }
    return new Statement.Bind(local, value, statement(let.body()));
  }

  private Statement match(Term.Match match) {
    Expression scrutinee = expression(match.scrutinee());
    Statement rest =
        match.otherwise() == null ? new Statement.Unmatched() : statement(match.otherwise());
    for (Term.Branch branch : match.branches().reversed()) {
      rest =
          origins.constructor(branch.constructor()) instanceof TypeElement record
              ? matchRecord(scrutinee, record, branch, rest)
              : new Statement.Branch(
                  isConstant(scrutinee, branch.constructor()), statement(branch.body()), rest);
    }
    return rest;
  }

  private Expression isConstant(Expression scrutinee, Name constructor) {
    var constant = (VariableElement) origins.constructor(constructor);
    TypeMirror truth = origins.types().getPrimitiveType(TypeKind.BOOLEAN);
    return Compute.of(
        new Action.Operate(Operator.EQUAL, constant.asType(), truth),
        scrutinee,
        Compute.of(new Action.ReadField(constant)));
  }

  private Statement matchRecord(
      Expression scrutinee, TypeElement record, Term.Branch branch, Statement otherwise) {
    TypeMirror type = origins.types().erasure(record.asType());
    Local matched = Local.temporary(record.getSimpleName().toString(), type);
    List<Local> fields = declare(branch.fields());
    Statement then = statement(branch.body());
    for (int i = fields.size() - 1; i >= 0; i--) {
      var read = new Action.Component(record.getRecordComponents().get(i).getAccessor(), false);
      then = new Statement.Bind(fields.get(i), Compute.of(read, matched), then);
    }
    return new Statement.Branch(
        Compute.of(new Action.IsInstance(type), scrutinee),
        new Statement.Bind(matched, scrutinee, then),
        otherwise);
  }

  private Expression expression(Term term) {
    return switch (term) {
      case Term.Local local -> Objects.requireNonNull(values.get(local.variable()));
      case Term.Literal literal when literal.equals(Term.Literal.VOID) -> Compute.VOID;
      case Term.Literal(var value, var type) ->
          Compute.of(new Action.Constant(value, origins.erasure(type)));
      case Term.Null nothing -> Compute.of(new Action.Null());
      case Term.Convert(Term.Lambda lambda, var type) -> lambda(lambda, origins.erasure(type));
      case Term.Convert convert -> expression(convert.value());
      case Term.Apply apply -> apply(apply);
      case Term.Call call -> call(call);
      case Term.Construct construct -> construct(construct);
      case Term.Field(var value, var constructor, int index) -> {
        var record = (TypeElement) origins.constructor(constructor);
        var read =
            new Action.Component(record.getRecordComponents().get(index).getAccessor(), true);
        yield Compute.of(read, expression(value));
      }
      case Term.Operate(var operator, var operands, var type) -> {
        TypeMirror operand = origins.erasure(typeOf(operands.getFirst()));
        var operate = new Action.Operate(operator, operand, origins.erasure(type));
        yield new Compute(operate, expressions(operands));
      }
      case Term.Lambda lambda -> throw misplaced(term);
      case Term.Control control -> throw misplaced(term);
      case Term.Universe universe -> throw misplaced(term);
      case Term.Pi pi -> throw misplaced(term);
      case Term.ScalarType scalar -> throw misplaced(term);
      case Term.NamedType named -> throw misplaced(term);
    };
  }

  private Expression lambda(Term.Lambda lambda, TypeMirror type) {
    List<Local> parameters = declare(lambda.parameters());
    Statement body = statement(lambda.body());
    List<Local> captured =
        new Liveness(body).before(body).stream().filter(l -> !parameters.contains(l)).toList();
    List<Local> all = new ArrayList<>(parameters);
    all.addAll(captured);
    var routine = new Routine(Routine.Kind.LAMBDA, source, all, origins.erasure(lambda.result()));
    lowering.define(routine, body);
    var capture = new Action.Capture(routine, lowering.functionTypes.of(type));
    lowering.captures.put(routine, capture);
    return new Compute(capture, List.copyOf(captured));
  }

  private Expression apply(Term.Apply apply) {
    var function = (Term.Convert) apply.function();
    TypeMirror type = origins.erasure(typeOf(function.value()));
    List<Expression> operands = new ArrayList<>(List.of(expression(function)));
    operands.addAll(arguments(((Term.Pi) function.type()).parameters(), apply.arguments()));
    return new Compute(new Action.Apply(lowering.functionTypes.of(type)), operands);
  }

  private Expression call(Term.Call call) {
    Routine routine = lowering.function(call.function());
    Action action =
        routine != null
            ? new Action.Invoke(routine)
            : switch (origins.callable(call.function())) {
              case Origin.Method method -> new Action.Call(method.element());
              case Origin.Field field -> new Action.ReadField(field.element());
            };
    List<Binder> parameters = lowering.program.callable(call.function()).parameters();
    return new Compute(action, arguments(parameters, call.arguments()));
  }

  private Expression construct(Term.Construct construct) {
    if (origins.constructor(construct.constructor()) instanceof TypeElement record) {
      var constructor = new Action.Call(lowering.canonicalConstructor(record));
      return new Compute(constructor, expressions(construct.fields()));
    }
    var constant = (VariableElement) origins.constructor(construct.constructor());
    return Compute.of(new Action.ReadField(constant));
  }

  private List<Expression> arguments(List<Binder> parameters, List<Term> arguments) {
    List<Expression> kept = new ArrayList<>();
    for (int i = 0; i < parameters.size(); i++) {
      if (exists(parameters.get(i))) {
        kept.add(expression(arguments.get(i)));
      }
    }
    return kept;
  }

  private List<Expression> expressions(List<Term> terms) {
    return terms.stream().map(this::expression).toList();
  }

  private Term typeOf(Term atom) {
    return switch (atom) {
      case Term.Local local -> Objects.requireNonNull(types.get(local.variable()));
      case Term.Literal literal -> literal.type();
      case Term.Null nothing -> nothing.type();
      case Term.Convert convert -> convert.type();
      case Term.Operate operate -> operate.type();
      default -> throw misplaced(atom);
    };
  }

  private IllegalArgumentException misplaced(Term term) {
    return new IllegalArgumentException(
        "%s of %s is not in A-normal form".formatted(term.getClass().getSimpleName(), source));
  }
}
