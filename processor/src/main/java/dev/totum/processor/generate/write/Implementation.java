package dev.totum.processor.generate.write;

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
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;

/** Writes the two nested classes that do an evaluator's work. */
public final class Implementation {
  private final Context context;
  private final Layout layout;
  private final Modifier[] modifiers;

  private Implementation(Context context, TypeElement holder) {
    this.context = context;
    this.layout = context.layout(holder);
    this.modifiers =
        holder.getModifiers().contains(Modifier.PUBLIC)
            ? new Modifier[] {Modifier.PUBLIC, Modifier.STATIC, Modifier.FINAL}
            : new Modifier[] {Modifier.STATIC, Modifier.FINAL};
  }

  public static List<TypeSpec> of(Context context, TypeElement holder) {
    var implementation = new Implementation(context, holder);
    List<TypeSpec> classes = new ArrayList<>();
    TypeSpec.Builder onStack = implementation.onStack();
    if (!implementation.layout.sections.isEmpty() || !implementation.layout.alone.isEmpty()) {
      classes.add(implementation.onHeap());
    }
    if (!implementation.layout.routines.isEmpty()) {
      // Last, since both versions ask for them.
      classes.addFirst(onStack.addMethods(context.equalities(holder).methods()).build());
    }
    return classes;
  }

  private TypeSpec.Builder onStack() {
    TypeSpec.Builder type =
        TypeSpec.classBuilder(layout.onStack)
            .addJavadoc("The functions while there is room on the Java stack. For evaluators only.")
            .addModifiers(modifiers)
            .addMethod(privateConstructor());
    for (Routine routine : layout.routines) {
      Action.Capture capture = context.plan.capture(routine);
      if (capture == null) {
        type.addMethod(StackWriter.method(context, routine));
        if (routine.kind() == Routine.Kind.CONSTANT) {
          type.addType(keeper(routine));
        }
      } else if (context.plan.isClosure(capture)) {
        type.addMethod(StackWriter.method(context, routine));
        type.addType(new ClosureWriter(context, capture).type());
      } else {
        type.addMethod(StackWriter.factory(context, capture));
      }
    }
    return type;
  }

  /** The JVM initialises the class at its first use, which may be with little stack left. */
  private TypeSpec keeper(Routine constant) {
    Code value =
        new ExpressionWriter(context, context.newScope(), new FromOutside(Fragment.of("0")))
            .invoke(constant, List.of());
    return TypeSpec.classBuilder(layout.classOf(constant))
        .addModifiers(context.modifiers(constant))
        .addModifiers(Modifier.FINAL)
        .addField(
            FieldSpec.builder(TypeName.get(constant.result()), Layout.VALUE, modifiers)
                .initializer(value.text().block())
                .build())
        .addMethod(privateConstructor())
        .build();
  }

  private TypeSpec onHeap() {
    TypeSpec.Builder type =
        TypeSpec.classBuilder(layout.onHeap)
            .addJavadoc("The functions with their frames on the heap. For evaluators only.")
            .addModifiers(modifiers)
            .addMethod(privateConstructor());
    layout.alone.forEach(routine -> type.addMethod(new RecursionWriter(context, routine).method()));
    if (!layout.sections.isEmpty()) {
      type.addSuperinterface(RuntimeTypes.STEPS)
          .addField(
              FieldSpec.builder(RuntimeTypes.STEPS, Layout.STEPS, modifiers)
                  .initializer("new $T()", layout.onHeap)
                  .build())
          .addMethod(dispatcher());
    }
    for (Layout.Section section : layout.sections) {
      for (Routine routine : section.routines()) {
        if (context.graph.checksRoom(routine)) {
          type.addMethod(handOver(routine));
        }
      }
      type.addMethod(new HeapWriter(context, layout, section).method());
    }
    return type.build();
  }

  public static MethodSpec privateConstructor() {
    return MethodSpec.constructorBuilder().addModifiers(Modifier.PRIVATE).build();
  }

  private MethodSpec dispatcher() {
    Fragment.Builder code = Fragment.builder();
    if (layout.sections.size() == 1) {
      code.add("return $L(machine, state);\n", layout.sections.getFirst().method());
    } else {
      code.add("return switch (state / $L) {\n$>", Layout.STATES_PER_SECTION);
      for (Layout.Section section : layout.sections) {
        boolean last = section.index() == layout.sections.size() - 1;
        String label = last ? "default" : "case " + section.index();
        code.add("$L -> $L(machine, state);\n", label, section.method());
      }
      code.add("$<};\n");
    }
    return MethodSpec.methodBuilder("run")
        .addAnnotation(Override.class)
        .addModifiers(Modifier.PUBLIC)
        .returns(int.class)
        .addParameter(RuntimeTypes.MACHINE, "machine")
        .addParameter(int.class, "state")
        .addException(Throwable.class)
        .addCode(code.build().block())
        .build();
  }

  /** Kept out of the stack version, which the JIT inlines more readily the smaller it is. */
  private MethodSpec handOver(Routine routine) {
    Scope scope = context.newScope();
    String machine = scope.fresh("machine");
    var slots = new Slots(context.casts, machine);
    MethodSpec.Builder method =
        MethodSpec.methodBuilder(layout.method(routine))
            .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
            .returns(TypeName.get(routine.result()))
            .addCode("$1T $2L = new $1T($3L);\n", RuntimeTypes.MACHINE, machine, Layout.STEPS);
    for (Local parameter : routine.parameters()) {
      method.addParameter(TypeName.get(parameter.type()), scope.declare(parameter));
      method.addCode(slots.push(parameter.type(), context.passedOn(scope.read(parameter))).block());
    }
    method.addCode("$L.run($L);\n", machine, layout.entryState(routine));
    if (routine.result().getKind() != TypeKind.VOID) {
      Fragment reference = Fragment.of("$L.value", machine);
      Fragment bits = Fragment.of("$L.bits", machine);
      method.addCode("return $L;\n", slots.result(routine.result(), reference, bits).block());
    }
    return method.build();
  }
}
