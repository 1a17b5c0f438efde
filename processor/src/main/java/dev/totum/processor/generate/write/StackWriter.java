package dev.totum.processor.generate.write;

import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import dev.totum.processor.generate.flow.Action;
import dev.totum.processor.generate.flow.Expression;
import dev.totum.processor.generate.flow.Footprint;
import dev.totum.processor.generate.flow.Local;
import dev.totum.processor.generate.flow.Routine;
import dev.totum.processor.generate.flow.Statement;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** Writes the version of a routine that runs on the Java stack, much as the source does. */
final class StackWriter extends BodyWriter {
  private record OnStack(Layout neighbours, Fragment roomForClosures)
      implements ExpressionWriter.Caller {
    @Override
    public Fragment roomFor(Routine callee) {
      return roomForClosures;
    }
  }

  private final TypeMirror result;

  private StackWriter(Context context, Scope scope, OnStack caller, TypeMirror result) {
    super(context, scope, caller);
    this.result = result;
  }

  static MethodSpec method(Context context, Routine routine) {
    Layout layout = context.layout(routine);
    Scope scope = context.newScope();
    MethodSpec.Builder method =
        header(context, routine, routine.result(), routine.parameters(), scope);
    String room = scope.fresh("room");
    if (context.graph.takesRoom(routine)) {
      method.addParameter(int.class, room);
    }
    Statement body = context.plan.stackBody(routine);
    int frame =
        context.graph.takesRoom(routine) ? new Footprint(routine, context.graph).room(body) : 0;
    var left = Fragment.of("$L - $L", room, frame);
    var writer = new StackWriter(context, scope, new OnStack(layout, left), routine.result());
    if (context.graph.checksRoom(routine)) {
      writer.writeHandOver(layout, routine, room);
    }
    writer.writeBody(body);
    return method.addCode(writer.out.build().block(context.classNames)).build();
  }

  /** A method that makes a plain lambda. Its parameters are effectively final, as Java asks. */
  static MethodSpec factory(Context context, Action.Capture capture) {
    Routine routine = capture.routine();
    Layout layout = context.layout(routine);
    Scope scope = context.newScope();
    TypeMirror type = context.erasure(capture.type());
    MethodSpec.Builder method = header(context, routine, type, capture.captured(), scope);
    ExecutableType signature = context.signature(capture.type());
    List<String> parameters = new ArrayList<>();
    for (TypeMirror parameter : signature.getParameterTypes()) {
      parameters.add(scope.declare(routine.parameters().get(parameters.size()), parameter));
    }
    var caller = new OnStack(layout, RuntimeTypes.FULL_ROOM);
    var writer = new StackWriter(context, scope, caller, signature.getReturnType());
    writer.out.add("return ($L) -> ", String.join(", ", parameters));
    writer.braces(() -> writer.writeBody(context.plan.stackBody(routine)));
    return method.addCode(writer.out.add(";\n").build().block(context.classNames)).build();
  }

  private static MethodSpec.Builder header(
      Context context, Routine routine, TypeMirror result, List<Local> parameters, Scope scope) {
    MethodSpec.Builder method =
        MethodSpec.methodBuilder(context.layout(routine).method(routine))
            .addModifiers(context.modifiers(routine))
            .returns(TypeName.get(result));
    for (Local parameter : parameters) {
      method.addParameter(TypeName.get(parameter.type()), scope.declare(parameter));
    }
    return method;
  }

  private void writeHandOver(Layout layout, Routine routine, String room) {
    var arguments =
        Code.list(
            routine.parameters().stream()
                .map(p -> context.passedOn(scope.read(p)).text())
                .toList());
    String format = isVoid() ? "$T.$L($L);\nreturn;\n" : "return $T.$L($L);\n";
    out.add("if ($L < 0) ", room);
    braces(() -> out.add(format, layout.onHeap, layout.method(routine), arguments));
    out.add("\n");
  }

  private void writeBody(Statement body) {
    rethrowing(body, () -> write(body, null));
  }

  @Override
  void writeReturn(Expression value) {
    if (isVoid()) {
      discard(value);
      out.add("return;\n");
    } else {
      out.add("return $L;\n", expressions.as(result, value));
    }
  }

  private boolean isVoid() {
    return result.getKind() == TypeKind.VOID;
  }
}
