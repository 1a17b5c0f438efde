package dev.totum.processor.generate.flow;

import dev.totum.kernel.core.Binder;
import dev.totum.kernel.core.Label;
import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Operator;
import dev.totum.kernel.core.Term;
import dev.totum.processor.generate.flow.Expression.Compute;
import dev.totum.processor.generate.flow.Statement.Bind;
import dev.totum.processor.generate.flow.Statement.Block;
import dev.totum.processor.generate.flow.Statement.Branch;
import dev.totum.processor.generate.flow.Statement.Goto;
import dev.totum.processor.origin.Origin.Syntax;
import dev.totum.processor.origin.Origins;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** Lowers the control terms of one function, which is in A-normal form, to statements. */
final class ControlLowering {
  /** What a label has become. The extra arguments follow those of each jump. */
  private record Destination(Point point, List<Binder> parameters, List<Expression> extra) {
    Destination(Point point, List<Binder> parameters) {
      this(point, parameters, List.of());
    }
  }

  private final Origins origins;
  private final JavaLibrary library;
  private final Erasure erasure;
  private final Bindings bindings;
  private final ValueLowering values;
  private final Map<Label, Destination> destinations = new HashMap<>();

  ControlLowering(Lowering lowering, Routine function, Bindings bindings) {
    this.origins = lowering.origins;
    this.library = lowering.library;
    this.erasure = lowering.erasure;
    this.bindings = bindings;
    this.values = new ValueLowering(lowering, function, bindings, this::lower);
  }

  Statement lower(Term term) {
    if (!(term instanceof Term.Control control)) {
      return new Statement.Return(values.lower(term));
    }
    return switch (control) {
      // A lambda without a Java type only stands for calls that the JDK makes later.
      case Term.Let let when let.value() instanceof Term.Lambda -> lower(let.body());
      case Term.Let let -> erasure.drops(let) ? lower(let.body()) : let(let);
      case Term.If(var condition, var then, var otherwise) ->
          new Branch(values.lower(condition), lower(then), lower(otherwise));
      case Term.Match match -> match(match);
      case Term.Join join -> {
        Point point = point(join.label(), join.parameters(), false);
        yield new Block(point, lower(join.body()), lower(join.target()));
      }
      case Term.Loop loop -> {
        Point point = point(loop.label(), loop.parameters(), true);
        yield new Block(point, jump(loop.label(), loop.initial()), lower(loop.body()));
      }
      case Term.Each each ->
          bindings.erasedTypeOf(each.collection()).getKind() == TypeKind.ARRAY
              ? eachIndex(each)
              : eachElement(each);
      case Term.Try attempt -> attempt(attempt);
      case Term.Jump jump -> jump(jump.label(), jump.arguments());
      case Term.Throw thrown -> new Statement.Raise(values.lower(thrown.exception()));
      case Term.Unmatched unmatched when unmatched.claimed() ->
          new Statement.Raise(new Preconditions(library).broken("a precondition does not hold"));
      case Term.Unmatched unmatched -> new Statement.Unmatched();
    };
  }

  private Point point(Label label, List<Binder> parameters, boolean loop) {
    var point = new Point(label.name(), bindings.declare(parameters), loop);
    destinations.put(label, new Destination(point, parameters));
    return point;
  }

  private Goto jump(Label label, List<Term> arguments) {
    Destination destination = Objects.requireNonNull(destinations.get(label));
    List<Expression> passed = values.arguments(destination.parameters(), arguments);
    passed.addAll(destination.extra());
    return new Goto(destination.point(), passed);
  }

  private Statement let(Term.Let let) {
    Binder binder = let.binder();
    Expression value = values.lower(let.value());
    if (let.value() instanceof Term.Call call
        && origins.callable(call.function()).equals(Syntax.ASSERTION_FAILED)) {
      return new Statement.Raise(value);
    }
    Local local = bindings.declare(binder);
    if (let.value() instanceof Term.Operate operate && operate.operator() == Operator.CELL) {
      local.takeNameOf(Local.named(local.name(), local.type()));
    } else if (local.isTemporary() && value.isAtom()) {
      bindings.alias(binder, Bindings.exists(binder) ? value : Compute.VOID);
      return lower(let.body());
    } else if (value instanceof Local earlier
        && earlier.isTemporary()
        && origins.types().isSameType(earlier.type(), local.type())) {
      earlier.takeNameOf(local);
      bindings.alias(binder, earlier);
      return lower(let.body());
    }
    return new Bind(local, value, lower(let.body()));
  }

  private Statement match(Term.Match match) {
    Expression scrutinee = values.lower(match.scrutinee());
    Statement rest =
        match.otherwise() == null ? new Statement.Unmatched() : lower(match.otherwise());
    for (Term.Branch branch : match.branches().reversed()) {
      rest =
          origins.constructor(branch.constructor()) instanceof TypeElement record
              ? matchRecord(scrutinee, record, branch, rest)
              : new Branch(isConstant(scrutinee, branch.constructor()), lower(branch.body()), rest);
    }
    return rest;
  }

  private Expression isConstant(Expression scrutinee, Name constructor) {
    var constant = (VariableElement) origins.constructor(constructor);
    return Compute.of(
        new Action.Operate(Operator.EQUAL, constant.asType(), library.primitive(TypeKind.BOOLEAN)),
        scrutinee,
        Compute.of(new Action.ReadField(constant)));
  }

  private Statement matchRecord(
      Expression scrutinee, TypeElement record, Term.Branch branch, Statement otherwise) {
    TypeMirror type = origins.types().erasure(record.asType());
    Local matched = Local.temporary(record.getSimpleName().toString(), type);
    List<Local> fields = bindings.declare(branch.fields());
    Statement then = lower(branch.body());
    for (int i = fields.size() - 1; i >= 0; i--) {
      var read = new Action.Component(record.getRecordComponents().get(i).getAccessor(), false);
      then = new Bind(fields.get(i), Compute.of(read, matched), then);
    }
    return new Branch(
        Compute.of(new Action.IsInstance(type), scrutinee),
        new Bind(matched, scrutinee, then),
        otherwise);
  }

  private Statement eachElement(Term.Each each) {
    Local iterator = Local.named("iterator", library.type(Iterator.class));
    Point point = point(each.label(), each.parameters(), true);
    Local element = bindings.declare(each.element());
    Statement step =
        new Branch(
            Compute.of(library.method(Iterator.class, "hasNext", 0), iterator),
            new Bind(
                element,
                Compute.of(library.method(Iterator.class, "next", 0), iterator),
                lower(each.body())),
            lower(each.done()));
    return new Bind(
        iterator,
        Compute.of(library.method(Iterable.class, "iterator", 0), values.lower(each.collection())),
        new Block(point, jump(each.label(), each.initial()), step));
  }

  private Statement eachIndex(Term.Each each) {
    TypeMirror integer = library.primitive(TypeKind.INT);
    TypeMirror type = bindings.erasedTypeOf(each.collection());
    Expression array = values.lower(each.collection());
    Local index = Local.named("index", integer);
    List<Local> parameters = bindings.declare(each.parameters());
    parameters.add(index);
    var point = new Point(each.label().name(), parameters, true);
    List<Expression> initial = values.arguments(each.parameters(), each.initial());
    initial.add(Compute.of(new Action.Constant(0L, integer)));
    Expression following =
        Compute.of(
            new Action.Operate(Operator.ADD, integer, integer),
            index,
            Compute.of(new Action.Constant(1L, integer)));
    destinations.put(each.label(), new Destination(point, each.parameters(), List.of(following)));
    Local element = bindings.declare(each.element());
    Expression more =
        Compute.of(
            new Action.Operate(Operator.LESS, integer, library.primitive(TypeKind.BOOLEAN)),
            index,
            Compute.of(new Action.OnArray(Syntax.ARRAY_LENGTH, type), array));
    Expression read = Compute.of(new Action.OnArray(Syntax.ARRAY_READ, type), array, index);
    return new Block(
        point,
        new Goto(point, initial),
        new Branch(more, new Bind(element, read, lower(each.body())), lower(each.done())));
  }

  /**
   * Erased code declares no checked exceptions, so javac would refuse to catch one. Unless a plain
   * catch will do, the handler takes everything, tests it, and throws on what is not for it.
   */
  private Statement attempt(Term.Try attempt) {
    Statement body = lower(attempt.body());
    List<Term.Catch> catches = attempt.catches();
    if (catches.size() == 1 && catches.getFirst().types().size() == 1) {
      Term.Catch only = catches.getFirst();
      TypeMirror type = origins.type(only.types().getFirst()).asType();
      if (library.isA(type, RuntimeException.class)
          || origins.types().isSubtype(library.type(Exception.class), type)) {
        Local exception = Local.temporary("", type);
        return new Statement.Try(body, exception, handle(only, exception));
      }
    }
    Local thrown = Local.named("thrown", library.type(Throwable.class));
    Statement handler = new Statement.Raise(thrown);
    for (Term.Catch clause : catches.reversed()) {
      handler = new Branch(isAny(thrown, clause.types()), handle(clause, thrown), handler);
    }
    return new Statement.Try(body, thrown, handler);
  }

  private Statement handle(Term.Catch clause, Local thrown) {
    Local exception = bindings.declare(clause.exception());
    return new Bind(exception, thrown, lower(clause.body()));
  }

  private Expression isAny(Local thrown, List<Name> types) {
    TypeMirror truth = library.primitive(TypeKind.BOOLEAN);
    List<Expression> tests = new ArrayList<>();
    for (Name type : types) {
      tests.add(Compute.of(new Action.IsInstance(origins.type(type).asType()), thrown));
    }
    var or = new Action.Operate(Operator.OR, truth, truth);
    return tests.stream().reduce((one, other) -> Compute.of(or, one, other)).orElseThrow();
  }
}
