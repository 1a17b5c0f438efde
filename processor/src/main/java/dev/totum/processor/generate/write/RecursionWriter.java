package dev.totum.processor.generate.write;

import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import dev.totum.processor.generate.flow.CallGraph;
import dev.totum.processor.generate.flow.Expression;
import dev.totum.processor.generate.flow.Local;
import dev.totum.processor.generate.flow.Routine;
import dev.totum.processor.generate.flow.Statement;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Modifier;

/**
 * Writes the heap version of a routine that {@linkplain CallGraph#standsAlone stands alone}, as two
 * loops. The outer one makes calls; the inner one resumes those that are pending. With only one
 * place to resume at, pending calls are counted instead of numbered.
 */
final class RecursionWriter extends StateWriter {
  private final Routine routine;
  private final Local result;
  private final String pending = scope.fresh("pending");
  private final String next = scope.fresh("next");
  private final Target call = new Target("call");
  private final Target body = new Target("body");
  private final Target resume = new Target("resume");
  private final List<Runnable> states = new ArrayList<>();
  private final boolean counts;

  /** The parameters that every call passes on as they are, and so none has to save. */
  private final List<Local> unchanged;

  /** Whether states are also reached by jumps, which pass them in a variable and not in a frame. */
  private final boolean jumps;

  private boolean resuming;
  private boolean savesValues;

  RecursionWriter(Context context, Routine routine) {
    super(context, "frames", Member.of(context, routine));
    this.routine = routine;
    this.result = Local.named("result", routine.result());
    this.unchanged = new ArrayList<>(routine.parameters());
    List<Statement> suspensions = new ArrayList<>();
    current.body().forEach(statement -> survey(statement, suspensions));
    this.jumps = !current.shared().isEmpty();
    this.counts = suspensions.size() == 1 && !jumps;
  }

  private void survey(Statement statement, List<Statement> suspensions) {
    for (Expression expression : statement.expressions()) {
      if (suspends(expression)) {
        List<Local> parameters = routine.parameters();
        unchanged.removeIf(local -> expression.operands().get(parameters.indexOf(local)) != local);
        if (statement instanceof Statement.Bind) {
          suspensions.add(statement);
        }
      }
    }
  }

  MethodSpec method() {
    MethodSpec.Builder method =
        MethodSpec.methodBuilder(context.layout(routine).method(routine))
            .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
            .returns(TypeName.get(routine.result()));
    for (Local parameter : routine.parameters()) {
      method.addParameter(TypeName.get(parameter.type()), scope.declare(parameter));
    }
    Fragment loops = aside(() -> rethrowing(current.body(), this::writeLoops));
    if (savesValues || !counts) {
      method.addCode("$1T $2L = new $1T();\n", RuntimeTypes.FRAMES, frames);
    }
    return method.addCode(loops.block(context.classNames)).build();
  }

  private void writeLoops() {
    if (counts) {
      out.add("long $L = 0;\n", pending);
    }
    if (jumps) {
      out.add("int $L;\n", next);
    }
    if (!result.isVoid()) {
      hoist(result);
    }
    current.passedToPoints().forEach(this::hoist);
    writeForever(call, this::writeCalls);
  }

  private void writeCalls() {
    Fragment written = aside(() -> braces(() -> write(current.body(), null)));
    out.add("$L", body.prefix()).add(written).add("\n");
    // If nothing leaves the body, javac finds what follows unreachable.
    if (body.prefix().isEmpty()) {
      return;
    }
    resuming = true;
    if (counts) {
      writeWhile(resume, Fragment.of("$L-- > 0", pending), states.getFirst());
      writeExit();
    } else {
      writeForever(resume, this::writeSwitch);
    }
  }

  private void writeSwitch() {
    out.add("switch ($L) {\n$>", jumps ? next : frames + ".popInt()");
    for (int state = 0; state < states.size(); state++) {
      out.add("case $L: ", state);
      braces(states.get(state));
      out.add("\n");
    }
    out.add("default: ");
    writeExit();
    out.add("$<}\n");
  }

  private void writeExit() {
    if (result.isVoid()) {
      out.add("return;\n");
    } else {
      out.add("return $L;\n", scope.read(result).text());
    }
  }

  @Override
  int newState(Runnable code) {
    states.add(code);
    return states.size() - 1;
  }

  @Override
  void goTo(int state) {
    out.add("$L = $L;\n", next, state);
    resumeNext();
  }

  private void resumeNext() {
    out.add(resuming ? resume.jump("continue") : body.jump("break"));
  }

  @Override
  void writeSuspension(Statement.Bind bind) {
    List<Local> saved = new ArrayList<>(current.liveness().before(bind.next()));
    boolean isUsed = saved.remove(bind.local());
    saved.removeAll(unchanged);
    savesValues |= !saved.isEmpty();
    int state =
        newState(
            () -> {
              pop(saved);
              if (isUsed) {
                receive(bind.local());
              }
              write(bind.next(), null);
            });
    push(saved);
    if (counts) {
      out.add("$L++;\n", pending);
    } else {
      out.add("$L.pushInt($L);\n", frames, state);
    }
    writeReturn(bind.value());
  }

  /** The result keeps its value until the state ends, so it can stand for the local. */
  private void receive(Local local) {
    if (scope.contains(local) || !context.casts.same(local.type(), result.type())) {
      define(local, expressions.as(local.type(), result));
    } else {
      scope.alias(local, result);
    }
  }

  @Override
  void writeReturn(Expression value) {
    if (suspends(value)) {
      assign(routine.parameters(), value.operands());
      out.add(call.jump("continue"));
      return;
    }
    if (result.isVoid()) {
      discard(value);
    } else {
      define(result, expressions.as(result.type(), value));
    }
    if (jumps) {
      out.add("$L = $L.popInt();\n", next, frames);
    }
    resumeNext();
  }
}
