package dev.totum.processor.generate.write;

import com.palantir.javapoet.MethodSpec;
import dev.totum.processor.generate.flow.Action;
import dev.totum.processor.generate.flow.Expression;
import dev.totum.processor.generate.flow.Expression.Compute;
import dev.totum.processor.generate.flow.Local;
import dev.totum.processor.generate.flow.Routine;
import dev.totum.processor.generate.flow.Statement;
import java.util.ArrayDeque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import javax.lang.model.element.Modifier;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/**
 * Writes the routines of one {@link Layout.Section} as a loop over states. Within the method,
 * arguments and results stay in Java variables; only what must outlive a call goes to the machine.
 */
final class HeapWriter extends StateWriter {

  private final Layout layout;
  private final Layout.Section section;
  private final String machine = frames;
  private final String state = scope.fresh("state");
  private final String reference = scope.fresh("reference");
  private final String bits = scope.fresh("bits");
  private final Target dispatch = new Target("dispatch");
  private final List<Member> members;
  private final Queue<Runnable> unwritten = new ArrayDeque<>();
  private int nextState;

  HeapWriter(Context context, Layout layout, Layout.Section section) {
    this(
        context,
        layout,
        section,
        section.routines().stream().map(routine -> Member.of(context, routine)).toList());
  }

  private HeapWriter(Context context, Layout layout, Layout.Section section, List<Member> members) {
    super(context, "machine", members.getFirst());
    this.layout = layout;
    this.section = section;
    this.members = members;
    this.nextState = section.firstFreeState();
  }

  MethodSpec method() {
    out.add("$T $L = $L.value;\n", Object.class, reference, machine);
    out.add("long $L = $L.bits;\n", bits, machine);
    members.forEach(this::hoistVariables);
    writeForever(dispatch, this::writeSwitch);
    return MethodSpec.methodBuilder(section.method())
        .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
        .returns(int.class)
        .addParameter(RuntimeTypes.MACHINE, machine)
        .addParameter(int.class, state)
        .addException(Throwable.class)
        .addCode(out.build().block(context.classNames))
        .build();
  }

  private void hoistVariables(Member member) {
    current = member;
    member.routine().parameters().forEach(this::hoist);
    member.passedToPoints().forEach(this::hoist);
    member
        .body()
        .forEach(
            statement -> {
              if (statement instanceof Statement.Bind bind && savesForClosuresOnly(bind)) {
                saved(bind).forEach(this::hoist);
              }
            });
  }

  private void writeSwitch() {
    out.add("switch ($L) {\n$>", state);
    for (Member member : members) {
      current = member;
      Routine routine = member.routine();
      out.add("// $L\n", layout.method(routine));
      writeTwoStates(
          layout.entryState(routine), routine.parameters(), () -> write(member.body(), null));
      while (!unwritten.isEmpty()) {
        unwritten.remove().run();
      }
    }
    out.add("default:\n$>");
    out.add("$L.value = $L;\n$L.bits = $L;\n", machine, reference, machine, bits);
    out.add("return $L;\n$<$<}\n", state);
  }

  /** The first pops the variables. The second finds them set, and runs the code. */
  private void writeTwoStates(int first, List<Local> variables, Runnable code) {
    out.add("case $L:\n$>", first);
    pop(variables);
    out.add("// falls through\n$<");
    writeState(first + 1, code);
  }

  private void writeState(int number, Runnable code) {
    out.add("case $L: ", number);
    braces(code);
    out.add("\n");
  }

  @Override
  int newState(Runnable code) {
    int number = nextState++;
    unwritten.add(() -> writeState(number, code));
    return number;
  }

  @Override
  void goTo(int next) {
    out.add("$L = $L;\n", state, next).add(dispatch.jump("continue"));
  }

  private void resumeNext() {
    out.add("$L = $L.popInt();\n", state, machine).add(dispatch.jump("continue"));
  }

  /** What the rest of the routine needs after a call, and its handlers if the call throws. */
  private List<Local> saved(Statement.Bind bind) {
    Set<Local> saved = new LinkedHashSet<>(current.liveness().before(bind.next()));
    saved.remove(bind.local());
    for (Statement.Try guard : guards) {
      saved.addAll(current.liveness().before(guard.handler()));
      saved.remove(guard.exception());
    }
    return List.copyOf(saved);
  }

  /**
   * Whether the values can wait in variables while a plain function runs. Streams do not, as a
   * variable that outlives states would keep their cells alive.
   */
  private boolean savesForClosuresOnly(Statement.Bind bind) {
    return guards.isEmpty()
        && bind.value() instanceof Compute(Action.Apply apply, var operands)
        && saved(bind).stream().noneMatch(local -> context.plan.isStream(local.type()));
  }

  @Override
  void writeSuspension(Statement.Bind bind) {
    Compute call = (Compute) bind.value();
    List<Local> saved = saved(bind);
    boolean isGuarded = !guards.isEmpty();
    Runnable rest = guarded(() -> writeResumption(bind, isGuarded));
    if (savesForClosuresOnly(bind)) {
      int first = nextState;
      nextState += 2;
      unwritten.add(() -> writeTwoStates(first, saved, rest));
      writeApply(call, () -> suspend(saved, first));
      goTo(first + 1);
      return;
    }
    int resumption =
        newState(
            () -> {
              pop(saved);
              rest.run();
            });
    if (isGuarded && call.action() instanceof Action.Apply) {
      // What a plain function throws goes straight to the handler, and must find no frame.
      writeApply(call, () -> suspend(saved, resumption));
      suspend(saved, resumption);
      resumeNext();
    } else {
      suspend(saved, resumption);
      writeReturn(call);
    }
  }

  private void suspend(List<Local> saved, int resumption) {
    push(saved);
    out.add("$L.pushInt($L);\n", machine, resumption);
    if (!guards.isEmpty()) {
      out.add("$L.guard();\n", machine);
    }
  }

  private void writeResumption(Statement.Bind bind, boolean isGuarded) {
    if (isGuarded) {
      out.add("$L.throwFailure();\n", machine);
    }
    Local result = bind.local();
    if (current.liveness().before(bind.next()).contains(result)) {
      define(
          result,
          slots.result(result.type(), Fragment.of("$L", reference), Fragment.of("$L", bits)));
    }
    write(bind.next(), null);
  }

  @Override
  void writeReturn(Expression value) {
    if (!suspends(value)) {
      writeResult(current.routine().result(), value);
      resumeNext();
    } else if (value instanceof Compute(Action.Invoke(var callee), var arguments)) {
      writeInvoke(callee, arguments);
    } else {
      writeApply((Compute) value, () -> {});
      resumeNext();
    }
  }

  private void writeResult(TypeMirror type, Expression value) {
    if (type.getKind() == TypeKind.VOID) {
      discard(value);
    } else {
      String register = type.getKind().isPrimitive() ? bits : reference;
      out.add("$L = $L;\n", register, Slots.encoded(type, expressions.write(value)));
    }
  }

  private void writeInvoke(Routine callee, List<Expression> arguments) {
    Layout home = context.layout(callee);
    int entry = home.entryState(callee);
    List<TypeMirror> types = callee.parameters().stream().map(Local::type).toList();
    if (section.routines().contains(callee)) {
      assign(callee.parameters(), arguments);
      goTo(entry + 1);
    } else if (home == layout) {
      push(types, arguments);
      out.add("return $L; // $L\n", entry, home.method(callee));
    } else {
      out.add("$L.leave();\n", machine);
      push(types, arguments);
      out.add(
          "return $L.enter($L, $L); // $L\n", machine, home.steps(), entry, home.method(callee));
    }
  }

  /** Enters a closure, or else calls a plain function and goes on with its result set. */
  private void writeApply(Compute call, Runnable suspend) {
    var apply = (Action.Apply) call.action();
    var signature = context.signature(apply.type());
    List<Expression> operands = call.operands();
    Code function = expressions.write(operands.getFirst());
    Fragment any = context.casts.exactly(context.erasure(apply.type()), function).text();
    out.add("if ($L instanceof $T) ", any, RuntimeTypes.CLOSURE);
    braces(
        () -> {
          suspend.run();
          out.add("$L.leave();\n", machine);
          push(signature.getParameterTypes(), operands.subList(1, operands.size()));
          out.add("return $L.enter($L);\n", machine, any);
        });
    out.add("\n");
    writeResult(signature.getReturnType(), call);
  }

  private void push(List<? extends TypeMirror> types, List<Expression> values) {
    for (int i = 0; i < values.size(); i++) {
      out.add(slots.push(types.get(i), expressions.write(values.get(i))));
    }
  }
}
