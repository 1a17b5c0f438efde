package dev.totum.processor.generate.write;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.totum.processor.generate.flow.Action;
import dev.totum.processor.generate.flow.Local;
import dev.totum.processor.generate.flow.Routine;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Modifier;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** Writes the class of a lambda through which recursion can go deep. */
final class ClosureWriter {
  /** The one closure of a lambda that captures nothing. */
  static final String INSTANCE = "INSTANCE";

  private final Context context;
  private final Action.Capture capture;
  private final Routine routine;
  private final Layout layout;
  private final ClassName name;
  private final Scope scope;
  private final String room;

  ClosureWriter(Context context, Action.Capture capture) {
    this.context = context;
    this.capture = capture;
    this.routine = capture.routine();
    this.layout = context.layout(routine);
    this.name = layout.classOf(routine);
    this.scope = context.newScope();
    this.room = scope.fresh("room");
  }

  TypeSpec type() {
    TypeSpec.Builder type =
        TypeSpec.classBuilder(name)
            .addModifiers(Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
            .superclass(RuntimeTypes.CLOSURE)
            .addSuperinterface(TypeName.get(context.erasure(capture.type())));
    if (capture.captured().isEmpty()) {
      type.addField(
          FieldSpec.builder(name, INSTANCE, Modifier.STATIC, Modifier.FINAL)
              .initializer("new $T($L)", name, RuntimeTypes.FULL_ROOM.block())
              .build());
    }
    MethodSpec.Builder constructor = MethodSpec.constructorBuilder();
    for (Local local : capture.captured()) {
      addField(type, constructor, TypeName.get(local.type()), scope.declare(local));
    }
    addField(type, constructor, TypeName.INT, room);
    return type.addMethods(List.of(constructor.build(), within(), enter(), apply())).build();
  }

  private static void addField(
      TypeSpec.Builder owner, MethodSpec.Builder constructor, TypeName type, String field) {
    owner.addField(type, field, Modifier.PRIVATE, Modifier.FINAL);
    constructor.addParameter(type, field).addStatement("this.$1L = $1L", field);
  }

  private MethodSpec within() {
    List<Fragment> arguments = new ArrayList<>();
    capture.captured().forEach(local -> arguments.add(scope.read(local).text()));
    arguments.add(Fragment.of("$L", room));
    return override("totumWithin", Modifier.PUBLIC, RuntimeTypes.CLOSURE)
        .addParameter(int.class, room)
        .addCode("return new $T($L);\n", name, Code.list(arguments).block())
        .build();
  }

  private MethodSpec enter() {
    String machine = scope.fresh("machine");
    var slots = new Slots(context.casts, machine);
    MethodSpec.Builder method =
        override("totumEnter", Modifier.PROTECTED, TypeName.INT)
            .addParameter(RuntimeTypes.MACHINE, machine);
    capture
        .captured()
        .forEach(local -> method.addCode(slots.push(local.type(), scope.read(local)).block()));
    return method
        .addCode(
            "return $L.enter($L, $L);\n",
            machine,
            layout.steps().block(),
            layout.entryState(routine))
        .build();
  }

  private MethodSpec apply() {
    ExecutableType signature = context.signature(capture.type());
    TypeMirror result = signature.getReturnType();
    String methodName = capture.type().method().getSimpleName().toString();
    MethodSpec.Builder method = override(methodName, Modifier.PUBLIC, TypeName.get(result));
    for (int i = 0; i < signature.getParameterTypes().size(); i++) {
      TypeMirror type = signature.getParameterTypes().get(i);
      method.addParameter(TypeName.get(type), scope.declare(routine.parameters().get(i), type));
    }
    Code call =
        new ExpressionWriter(context, scope, new FromOutside(Fragment.of("$L", room)))
            .invoke(routine, routine.parameters().stream().map(scope::read).toList());
    return result.getKind() == TypeKind.VOID
        ? method.addCode("$L;\n", call.text().block()).build()
        : method.addCode("return $L;\n", context.casts.to(result, call).text().block()).build();
  }

  private static MethodSpec.Builder override(String method, Modifier access, TypeName result) {
    return MethodSpec.methodBuilder(method)
        .addAnnotation(Override.class)
        .addModifiers(access)
        .returns(result);
  }
}
