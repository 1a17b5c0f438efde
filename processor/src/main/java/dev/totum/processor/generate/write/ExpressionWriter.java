package dev.totum.processor.generate.write;

import com.palantir.javapoet.ClassName;
import dev.totum.kernel.core.Operator;
import dev.totum.processor.generate.flow.Action;
import dev.totum.processor.generate.flow.Expression;
import dev.totum.processor.generate.flow.Expression.Compute;
import dev.totum.processor.generate.flow.Local;
import dev.totum.processor.generate.flow.Routine;
import dev.totum.processor.generate.write.Code.Precedence;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Writes the expressions of one method. */
final class ExpressionWriter {
  /** Where the method is, and what it lets its callees use of the Java stack. */
  interface Caller {
    /** The evaluator whose stack versions it can name without their class, if any. */
    @Nullable Layout neighbours();

    Fragment roomFor(Routine callee);

    /** Null if function values are called as they are. */
    @Nullable Fragment roomForClosures();
  }

  private final Context context;
  private final Casts casts;
  private final Scope scope;
  private final Caller caller;

  ExpressionWriter(Context context, Scope scope, Caller caller) {
    this.context = context;
    this.casts = context.casts;
    this.scope = scope;
    this.caller = caller;
  }

  Fragment as(TypeMirror type, Expression expression) {
    return casts.to(type, write(expression)).text();
  }

  Code write(Expression expression) {
    return switch (expression) {
      case Local local -> scope.read(local);
      case Compute(Action.Operate operate, var operands) when isNot(operate) ->
          negation(operands.getFirst());
      case Compute(var action, var operands) -> compute(action, operands);
    };
  }

  Code negation(Expression condition) {
    if (condition instanceof Compute(Action.Operate operate, var operands)) {
      Code opposite =
          isNot(operate)
              ? write(operands.getFirst())
              : context.operators.opposite(operate, write(operands));
      if (opposite != null) {
        return opposite;
      }
    }
    return Operators.prefix("!", write(condition));
  }

  private static boolean isNot(Action.Operate operate) {
    return operate.operator() == Operator.NOT && operate.result().getKind() == TypeKind.BOOLEAN;
  }

  private List<Code> write(List<Expression> expressions) {
    List<Code> written = new ArrayList<>(expressions.size());
    for (Expression expression : expressions) {
      written.add(write(expression));
    }
    return written;
  }

  private Code compute(Action action, List<Expression> operands) {
    return switch (action) {
      case Action.Nothing nothing -> throw new IllegalArgumentException("void is not a value");
      case Action.Null nothing -> context.operators.nothing();
      case Action.Constant(var value, var type) -> Literals.of(value, type);
      case Action.Operate operate -> context.operators.write(operate, write(operands));
      case Action.Choose(var type) ->
          choice(type, operands.get(0), operands.get(1), operands.get(2));
      case Action.IsInstance(var type) ->
          context.operators.instanceOf(write(operands.getFirst()), type);
      case Action.Cast(var type) -> casts.exactly(type, write(operands.getFirst()));
      case Action.ClassLiteral(var named, var type) ->
          Code.primary(type, "$T.class", named).exactIf(false);
      case Action.Release release -> write(operands.getFirst()).released();
      case Action.Support(var owner, var method, var result) ->
          Code.primary(
              result,
              "$T.$L($L)",
              RuntimeTypes.named(owner),
              method,
              Code.list(write(operands).stream().map(Code::text).toList()));
      case Action.Load load -> write(operands.getFirst());
      case Action.Store store -> store(write(operands.getFirst()), write(operands.getLast()));
      case Action.OnArray array -> new ArrayWriter(casts).write(array, write(operands));
      case Action.Concatenate concatenate ->
          context.operators.concatenate(concatenate, write(operands));
      case Action.Structural call -> structural(call, write(operands));
      case Action.Shared(var routine) -> shared(routine);
      case Action.Component read -> context.members.call(read.accessor(), write(operands));
      case Action.ReadField(var field) -> context.members.read(field, write(operands));
      case Action.Call(var method) -> context.members.call(method, write(operands));
      case Action.Invoke(var routine) -> invoke(routine, write(operands));
      case Action.Apply(var type) ->
          apply(type, write(operands), operands.getFirst() instanceof Local);
      case Action.Capture capture -> capture(capture, write(operands));
    };
  }

  private Code choice(TypeMirror type, Expression condition, Expression then, Expression other) {
    if (is(true, then)) {
      return is(false, other) ? write(condition) : either(write(condition), other);
    }
    if (is(false, then)) {
      return is(true, other) ? negation(condition) : both(negation(condition), other);
    }
    if (is(false, other)) {
      return both(write(condition), then);
    }
    return is(true, other)
        ? either(negation(condition), then)
        : context.operators.conditional(type, write(condition), write(then), write(other));
  }

  private static boolean is(Boolean value, Expression expression) {
    return expression instanceof Compute(Action.Constant constant, var none)
        && constant.value().equals(value);
  }

  private Code both(Code first, Expression second) {
    return shortCircuit(first, "&&", Precedence.AND_THEN, write(second));
  }

  private Code either(Code first, Expression second) {
    return shortCircuit(first, "||", Precedence.OR_ELSE, write(second));
  }

  private Code shortCircuit(Code first, String symbol, Precedence level, Code second) {
    return Code.of(
        casts.truth, level, "$L$W$L $L", first.atLeast(level), symbol, second.atLeast(level));
  }

  private Code store(Code cell, Code value) {
    return Code.primary(
        casts.types.getNoType(TypeKind.VOID),
        "$L = $L",
        cell.text(),
        casts.to(cell.type(), value).text());
  }

  private Code structural(Action.Structural call, List<Code> operands) {
    Fragment spelledOut = context.equalities(call.home()).call(call, operands);
    if (spelledOut != null) {
      return Code.primary(call.result(), "$L", spelledOut);
    }
    return Code.primary(
        call.result(),
        "$T.$L.$L($L)",
        Context.evaluator(call.home()),
        RuntimeTypes.STRUCTURE_FIELD,
        call.method(),
        Code.list(operands.stream().map(Code::text).toList()));
  }

  private Code shared(Routine constant) {
    return context.isWritten(constant)
        ? Code.primary(
            constant.result(), "$T.$L", context.layout(constant).classOf(constant), Layout.VALUE)
        : context.members.read(constant.source(), List.of());
  }

  Code invoke(Routine routine, List<Code> operands) {
    if (!context.isWritten(routine)) {
      return context.members.call(
          context.plan.libraryEntry(routine).orElse((ExecutableElement) routine.source()),
          operands);
    }
    List<Fragment> arguments = arguments(routine.parameters(), operands);
    if (context.graph.takesRoom(routine)) {
      arguments.add(caller.roomFor(routine));
    }
    return Code.primary(routine.result(), "$L($L)", method(routine), Code.list(arguments));
  }

  private Code apply(Action.FunctionType type, List<Code> operands, boolean isVariable) {
    Fragment room = caller.roomForClosures();
    Code function =
        room == null ? operands.getFirst() : within(operands.getFirst(), room, isVariable);
    return context.members.callOn(
        casts.exactly(context.erasure(type), function),
        type.method(),
        operands.subList(1, operands.size()));
  }

  /** A test written in place has its own profile, and then the JIT allocates no copy. */
  private Code within(Code function, Fragment room, boolean isVariable) {
    ClassName closure = RuntimeTypes.CLOSURE;
    if (!isVariable) {
      return Code.primary(casts.object, "$T.within($L, $L)", closure, function.text(), room);
    }
    Fragment any = casts.exactly(casts.object, function).text();
    return Code.of(
        casts.object,
        Precedence.CONDITIONAL,
        "$L instanceof $T$W? (($T) $L).totumWithin($L)$W: $L",
        any,
        closure,
        closure,
        any,
        room,
        any);
  }

  private Code capture(Action.Capture capture, List<Code> operands) {
    Routine routine = capture.routine();
    TypeMirror type = context.erasure(capture.type());
    List<Fragment> arguments = arguments(capture.captured(), operands);
    if (!context.plan.isClosure(capture)) {
      return Code.primary(type, "$L($L)", method(routine), Code.list(arguments));
    }
    var closure = context.layout(routine).classOf(routine);
    if (arguments.isEmpty()) {
      return Code.primary(type, "$T.$L", closure, ClosureWriter.INSTANCE);
    }
    arguments.add(RuntimeTypes.FULL_ROOM);
    return Code.primary(type, "new $T($L)", closure, Code.list(arguments)).exactIf(false);
  }

  private List<Fragment> arguments(List<Local> parameters, List<Code> operands) {
    List<Fragment> arguments = new ArrayList<>();
    for (int i = 0; i < operands.size(); i++) {
      arguments.add(casts.to(parameters.get(i).type(), operands.get(i)).text());
    }
    return arguments;
  }

  private Fragment method(Routine routine) {
    Layout home = context.layout(routine);
    return home == caller.neighbours()
        ? Fragment.of("$L", home.method(routine))
        : Fragment.of("$T.$L", home.onStack, home.method(routine));
  }
}
