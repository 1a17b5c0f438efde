package dev.totum.processor.generate.write;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import dev.totum.processor.generate.flow.Action;
import dev.totum.processor.generate.flow.CallGraph;
import dev.totum.processor.generate.flow.Expression;
import dev.totum.processor.generate.flow.Expression.Compute;
import dev.totum.processor.generate.flow.Liveness;
import dev.totum.processor.generate.flow.Local;
import dev.totum.processor.generate.flow.Point;
import dev.totum.processor.generate.flow.Routine;
import dev.totum.processor.generate.flow.SharedPoints;
import dev.totum.processor.generate.flow.Statement;
import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import javax.lang.model.element.Modifier;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/**
 * Writes the routines of one {@link Layout.Section} as a loop over states. Within the method,
 * arguments and results stay in Java variables; only what must outlive a call goes to the machine.
 */
final class HeapWriter extends BodyWriter {
  /**
   * A routine that cannot call back is called on the Java stack. The room that it gets halves with
   * each recursive group below it, so all such calls together take a bounded amount.
   */
  private record OnHeap(CallGraph graph) implements ExpressionWriter.Caller {
    private static final int ROOM_OF_LOWEST = 32;

    @Override
    public @Nullable Layout neighbours() {
      return null;
    }

    @Override
    public CodeBlock roomFor(Routine callee) {
      return CodeBlock.of("$L", ROOM_OF_LOWEST >> Math.min(graph.group(callee).rank() - 1, 31));
    }

    @Override
    public @Nullable CodeBlock roomForClosures() {
      return null;
    }
  }

  private record Member(Routine routine, Statement body, Liveness liveness, Set<Point> shared) {}

  private record State(int number, Member member, Runnable writer) {}

  private final Layout layout;
  private final Layout.Section section;
  private final String machine = scope.fresh("machine");
  private final String state = scope.fresh("state");
  private final String reference = scope.fresh("reference");
  private final String bits = scope.fresh("bits");
  private final Slots slots = new Slots(context.casts, machine);
  private final Target dispatch = new Target("dispatch");
  private final List<Member> members;
  private final Queue<State> unwritten = new ArrayDeque<>();
  private final Map<Point, Integer> pointStates = new HashMap<>();
  private int nextState;
  private Member current;

  HeapWriter(Context context, Layout layout, Layout.Section section) {
    super(context, context.newScope(), new OnHeap(context.graph));
    this.layout = layout;
    this.section = section;
    this.members = section.routines().stream().map(routine -> member(context, routine)).toList();
    this.nextState = section.firstFreeState();
    this.current = members.getFirst();
  }

  private static Member member(Context context, Routine routine) {
    Statement body = context.plan.heapBody(routine);
    Set<Point> shared = SharedPoints.of(body, call -> context.graph.suspends(routine, call));
    return new Member(routine, body, new Liveness(body), shared);
  }

  MethodSpec method() {
    out.add("$T $L = $L.value;\n", Object.class, reference, machine);
    out.add("long $L = $L.bits;\n", bits, machine);
    for (Local local : passedBetweenStates()) {
      TypeKind kind = local.type().getKind();
      define(
          local,
          CodeBlock.of(kind == TypeKind.BOOLEAN ? "false" : kind.isPrimitive() ? "0" : "null"));
    }
    writeForever(dispatch, this::writeSwitch);
    return MethodSpec.methodBuilder(section.method())
        .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
        .returns(int.class)
        .addParameter(RuntimeTypes.MACHINE, machine)
        .addParameter(int.class, state)
        .addException(Throwable.class)
        .addCode(out.build())
        .build();
  }

  private Set<Local> passedBetweenStates() {
    Set<Local> locals = new LinkedHashSet<>();
    for (Member member : members) {
      locals.addAll(member.routine().parameters());
      for (Point point : member.shared()) {
        locals.addAll(point.parameters());
        locals.addAll(member.liveness().at(point));
      }
    }
    return locals;
  }

  private void writeSwitch() {
    out.add("switch ($L) {\n$>", state);
    for (Member member : members) {
      int entry = layout.entryState(member.routine());
      out.add("case $L: // $L\n$>", entry, layout.method(member.routine()));
      pop(member.routine().parameters());
      out.add("// falls through\n$<");
      unwritten.add(new State(entry + 1, member, () -> write(member.body(), null)));
      while (!unwritten.isEmpty()) {
        State next = unwritten.remove();
        current = next.member();
        out.add("case $L: ", next.number());
        braces(next.writer());
        out.add("\n");
      }
    }
    out.add("default:\n$>");
    out.add("$1L.value = $2L;\n$1L.bits = $3L;\n", machine, reference, bits);
    out.add("return $L;\n$<$<}\n", state);
  }

  /**
   * A state whose code, after the prologue, is in the same try blocks as the place being written.
   */
  private int newState(Runnable prologue, Runnable code) {
    Runnable guarded = code;
    for (Statement.Try guard : guards.reversed()) {
      Runnable inner = guarded;
      guarded = () -> writeTry(guard, inner, null);
    }
    Runnable rest = guarded;
    unwritten.add(
        new State(
            nextState,
            current,
            () -> {
              prologue.run();
              rest.run();
            }));
    return nextState++;
  }

  private void goTo(Object next) {
    out.add("$L = $L;\n", state, next).add(dispatch.jump("continue"));
  }

  @Override
  void writeBind(Statement.Bind bind, @Nullable Point follower) {
    if (!context.graph.suspends(current.routine(), bind.value())) {
      super.writeBind(bind, follower);
      return;
    }
    Local result = bind.local();
    Set<Local> saved = new LinkedHashSet<>(current.liveness().before(bind.next()));
    boolean isUsed = saved.remove(result);
    for (Statement.Try guard : guards) {
      saved.addAll(current.liveness().before(guard.handler()));
      saved.remove(guard.exception());
    }
    boolean guarded = !guards.isEmpty();
    int resumption =
        newState(
            () -> pop(List.copyOf(saved)),
            () -> {
              if (guarded) {
                out.add("$L.throwFailure();\n", machine);
              }
              if (isUsed) {
                define(
                    result,
                    slots.result(
                        result.type(), CodeBlock.of("$L", reference), CodeBlock.of("$L", bits)));
              }
              write(bind.next(), null);
            });
    Runnable suspend =
        () -> {
          saved.forEach(local -> out.add(slots.push(local.type(), scope.read(local))));
          out.add("$L.pushInt($L);\n", machine, resumption);
          if (guarded) {
            out.add("$L.guard();\n", machine);
          }
        };
    Compute call = (Compute) bind.value();
    if (guarded && call.action() instanceof Action.Apply apply) {
      // What a plain function throws goes straight to the handler, and must find no frame.
      writeApply(apply, call, suspend);
    } else {
      suspend.run();
      writeTailCall(call);
    }
  }

  private void pop(List<Local> pushed) {
    pushed.reversed().forEach(local -> define(local, slots.pop(local.type())));
  }

  @Override
  void writeReturn(Expression value) {
    if (context.graph.suspends(current.routine(), value)) {
      writeTailCall((Compute) value);
    } else {
      writeResult(current.routine().result(), value);
      goTo(CodeBlock.of("$L.popInt()", machine));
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

  private void writeTailCall(Compute call) {
    if (call.action() instanceof Action.Invoke(var callee)) {
      writeInvoke(callee, call.operands());
    } else {
      writeApply((Action.Apply) call.action(), call, () -> {});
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

  private void writeApply(Action.Apply apply, Compute call, Runnable suspend) {
    var signature = context.signature(apply.type());
    List<Expression> operands = call.operands();
    Code function = expressions.write(operands.getFirst());
    CodeBlock any = context.casts.exactly(context.erasure(apply.type()), function).text();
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
    suspend.run();
    goTo(CodeBlock.of("$L.popInt()", machine));
  }

  private void push(List<? extends TypeMirror> types, List<Expression> values) {
    for (int i = 0; i < values.size(); i++) {
      out.add(slots.push(types.get(i), expressions.write(values.get(i))));
    }
  }

  @Override
  void writeBlock(Statement.Block block, @Nullable Point follower) {
    if (current.shared().contains(block.point())) {
      pointStates.put(block.point(), newState(() -> {}, () -> write(block.target(), null)));
      write(block.body(), follower);
    } else {
      super.writeBlock(block, follower);
    }
  }

  @Override
  void writeGoto(Statement.Goto jump, @Nullable Point follower) {
    Integer target = pointStates.get(jump.point());
    if (target == null) {
      super.writeGoto(jump, follower);
    } else {
      assign(jump.point().parameters(), jump.arguments());
      goTo(target);
    }
  }
}
