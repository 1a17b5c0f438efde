package dev.totum.processor.generate.write;

import com.palantir.javapoet.ClassName;
import dev.totum.processor.generate.flow.Action.FunctionType;
import dev.totum.processor.generate.flow.CallGraph;
import dev.totum.processor.generate.flow.Owners;
import dev.totum.processor.generate.flow.Plan;
import dev.totum.processor.generate.flow.Routine;
import dev.totum.processor.origin.Origins;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeMirror;

/** What the writers of all evaluators of a compilation share. */
public final class Context {
  final Plan plan;
  final CallGraph graph;
  final Casts casts;
  final Members members;
  final Operators operators;
  private final Set<String> reserved;
  private final Map<TypeElement, List<Routine>> routinesByHolder = new HashMap<>();
  private final Map<TypeElement, Layout> layouts = new HashMap<>();

  /** The routines are those of the plan that can be written. */
  public Context(Plan plan, List<Routine> routines, Origins origins) {
    this.plan = plan;
    this.graph = plan.graph();
    this.casts = new Casts(origins);
    this.members = new Members(casts);
    this.operators = new Operators(casts);
    this.reserved = ReservedNames.of(routines);
    for (Routine routine : routines) {
      routinesByHolder
          .computeIfAbsent(Owners.topLevel(routine.source()), holder -> new ArrayList<>())
          .add(routine);
    }
  }

  public static ClassName evaluator(TypeElement holder) {
    return ClassName.get(holder).peerClass(holder.getSimpleName() + "Eval");
  }

  Layout layout(Routine routine) {
    return layout(Owners.topLevel(routine.source()));
  }

  Layout layout(TypeElement holder) {
    return layouts.computeIfAbsent(
        holder,
        key -> {
          Names typeNames = newNames();
          // Nested holders become classes of the evaluator too.
          key.getEnclosedElements().stream()
              .filter(TypeElement.class::isInstance)
              .forEach(nested -> typeNames.fresh(nested.getSimpleName().toString()));
          return new Layout(key, routinesByHolder.getOrDefault(key, List.of()), graph, typeNames);
        });
  }

  Names newNames() {
    return new Names(reserved);
  }

  Scope newScope() {
    return new Scope(newNames());
  }

  TypeMirror erasure(FunctionType type) {
    return casts.types.erasure(type.element().asType());
  }

  /** That of its method, as the raw interface has it. */
  ExecutableType signature(FunctionType type) {
    return (ExecutableType) casts.types.erasure(members.member(erasure(type), type.method()));
  }
}
