package dev.totum.kernel.coverage;

import static dev.totum.kernel.coverage.Circuit.not;

import dev.totum.kernel.core.Binder;
import dev.totum.kernel.core.Declaration;
import dev.totum.kernel.core.Declaration.Constructor;
import dev.totum.kernel.core.Operator;
import dev.totum.kernel.core.Scalar;
import dev.totum.kernel.core.Span;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.core.Terms;
import dev.totum.kernel.core.Variable;
import dev.totum.kernel.problem.CoverageProblem;
import dev.totum.kernel.problem.CoverageProblem.NullUse;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntBinaryOperator;
import org.jspecify.annotations.Nullable;

/** Finds the symbols of terms that are computed on one path, and checks what they pass on. */
final class ValueWalk {
  private final Scope scope;
  private final Circuit circuit;
  private final Knowledge knowledge;
  private int path;

  ValueWalk(Scope scope, int path) {
    this.scope = scope;
    this.circuit = scope.circuit();
    this.knowledge = scope.knowledge();
    this.path = path;
  }

  /** The condition under which the terms so far have been computed. */
  int path() {
    return path;
  }

  Symbol use(Term term, NullUse use) {
    Symbol value = symbol(term);
    scope.hazards().forbidNull(path, value, use);
    return value;
  }

  Symbol symbol(Term term) {
    return switch (term) {
      case Term.Local local -> scope.find(local.variable()).value();
      case Term.Convert convert -> symbol(convert.value());
      case Term.Downcast cast -> downcast(cast);
      case Term.TypeTest test ->
          new Symbol.Truth(knowledge.passesTest(symbol(test.value()), test.type()));
      case Term.Implied implied -> unknown();
      case Term.Null nothing -> new Symbol.Null(nothing.span());
      case Term.Literal literal ->
          literal.value() instanceof Boolean truth
              ? new Symbol.Truth(truth ? Circuit.TRUE : Circuit.FALSE)
              : unknown();
      case Term.Construct construct -> construct(construct);
      case Term.Field field -> field(field);
      case Term.Operate operate -> operate(operate);
      case Term.Call call -> call(call);
      case Term.Apply apply -> {
        use(apply.function(), new NullUse.Dereferenced());
        apply.arguments().forEach(argument -> use(argument, new NullUse.PassedToFunctionValue()));
        yield new Symbol.Unknown(null, apply.span());
      }
      case Term.Lambda lambda -> {
        scope.bindUnknown(lambda.parameters());
        new BodyWalk(scope.inside(lambda)).walk(lambda.body(), path);
        yield unknown();
      }
      case Term.NamedType type -> typeOf(type.arguments());
      case Term.Pi pi -> {
        scope.bindUnknown(pi.parameters());
        yield typeOf(Terms.children(pi));
      }
      case Term.Universe universe -> unknown();
      case Term.ScalarType scalar -> unknown();
      case Term.Control control ->
          throw new IllegalArgumentException("a control term is not in tail position");
    };
  }

  private Symbol typeOf(List<Term> parts) {
    parts.forEach(this::symbol);
    return unknown();
  }

  private Symbol construct(Term.Construct construct) {
    Constructor constructor = scope.program().constructor(construct.constructor());
    construct.parameters().forEach(this::symbol);
    List<Symbol> fields = new ArrayList<>();
    for (Term field : construct.fields()) {
      String name = constructor.fields().get(fields.size()).variable().name();
      fields.add(use(field, new NullUse.Stored(constructor.name(), name)));
    }
    return new Symbol.Built(constructor.name(), fields);
  }

  private Symbol field(Term.Field field) {
    Symbol whole = use(field.value(), new NullUse.Dereferenced());
    if (knowledge.writtenNulls(whole).isEmpty()) {
      path = circuit.and(path, knowledge.is(whole, field.constructor()));
    }
    return knowledge.field(whole, field.constructor(), field.index());
  }

  private Symbol call(Term.Call call) {
    Declaration.Callable callee = scope.program().callable(call.function());
    call.arguments().forEach(argument -> use(argument, new NullUse.Passed(callee.name())));
    CoverageProblem.Owner owner = scope.raising().owner();
    scope.raise(
        new Raising.Raise(
            callee.raises(),
            path,
            (uncaught, examples) ->
                new CoverageProblem.UndeclaredCall(call.span(), owner, callee.name(), uncaught)));
    return new Symbol.Unknown(callee.result(), call.span());
  }

  private Symbol downcast(Term.Downcast cast) {
    Symbol value = symbol(cast.value());
    if (knowledge.writtenNulls(value).isEmpty()) {
      path = circuit.and(path, knowledge.passesTest(value, cast.type()));
    }
    return value;
  }

  /** A handler may run before or after any write, so a cell may hold whatever it is ever given. */
  private Symbol cell(Term.Operate operate) {
    Term first = operate.operands().getFirst();
    if (operate.operator() == Operator.CELL) {
      return symbol(first);
    }
    Variable variable = ((Term.Local) first).variable();
    Binder cell = new Binder(variable, scope.find(variable).type());
    if (operate.operator() == Operator.READ_CELL) {
      return Symbol.Choice.between(
          circuit.input(), symbol(first), scope.carried().later(cell, circuit));
    }
    scope.carried().give(cell, symbol(operate.operands().getLast()), path, scope);
    return unknown();
  }

  private Symbol operate(Term.Operate operate) {
    if (operate.operator() == Operator.ANY) {
      return unknown();
    }
    Term first = operate.operands().getFirst();
    Term last = operate.operands().getLast();
    return switch (operate.operator()) {
      case IS_NULL -> new Symbol.Truth(knowledge.isNull(symbol(first)));
      case EQUAL -> new Symbol.Truth(equal(first, last));
      case NOT_EQUAL -> new Symbol.Truth(not(equal(first, last)));
      case BOX -> symbol(first);
      // What lies within itself may be a copy: of another class, or a stand-in for null.
      case WITHIN ->
          first.equals(last)
              ? Symbol.Choice.between(circuit.input(), symbol(first), unknown())
              : symbol(first);
      case CELL, READ_CELL, WRITE_CELL -> cell(operate);
      case UNBOX -> use(first, new NullUse.Dereferenced());
      case NOT ->
          isBoolean(operate) ? new Symbol.Truth(not(truth(first))) : typeOf(operate.operands());
      case AND -> logical(operate, circuit::and);
      case OR -> logical(operate, circuit::or);
      case XOR -> logical(operate, circuit::xor);
      default -> {
        operate.operands().forEach(operand -> use(operand, new NullUse.Dereferenced()));
        yield unknown();
      }
    };
  }

  private Symbol logical(Term.Operate operate, IntBinaryOperator connective) {
    return isBoolean(operate)
        ? new Symbol.Truth(
            connective.applyAsInt(
                truth(operate.operands().getFirst()), truth(operate.operands().getLast())))
        : typeOf(operate.operands());
  }

  private int truth(Term term) {
    return knowledge.isTrue(symbol(term));
  }

  private int equal(Term left, Term right) {
    if (isBoolean(left)) {
      return not(circuit.xor(truth(left), truth(right)));
    }
    Symbol first = symbol(left);
    Symbol second = symbol(right);
    return isFixed(second)
        ? isSame(left, first, second)
        : isFixed(first) ? isSame(right, second, first) : circuit.input();
  }

  /** Null and the constants of an enum: the values whose identity is known. */
  private boolean isFixed(Symbol symbol) {
    return symbol instanceof Symbol.Null
        || (symbol instanceof Symbol.Built built
            && built.fields.isEmpty()
            && !scope
                .program()
                .constructor(built.constructor)
                .result()
                .name()
                .equals(built.constructor));
  }

  private int isSame(Term term, Symbol value, Symbol fixed) {
    if (!(fixed instanceof Symbol.Built constant)) {
      return knowledge.isNull(value);
    }
    if (writtenType(Terms.unconverted(term)) instanceof Term.NamedType type) {
      path = circuit.and(path, knowledge.isOfType(value, type.name()));
    }
    return knowledge.is(value, constant.constructor);
  }

  private boolean isBoolean(Term term) {
    return Scalar.BOOLEAN.type().equals(writtenType(term));
  }

  private @Nullable Term writtenType(Term term) {
    return switch (term) {
      case Term.Local local -> scope.find(local.variable()).type();
      case Term.Literal literal -> literal.type();
      case Term.Operate operate -> operate.type();
      default -> null;
    };
  }

  private static Symbol unknown() {
    return new Symbol.Unknown(null, Span.NONE);
  }
}
