package dev.totum.processor.generate.write;

import com.palantir.javapoet.ClassName;
import dev.totum.processor.generate.flow.Action;
import dev.totum.processor.generate.flow.Action.FunctionType;
import dev.totum.processor.generate.flow.CallGraph;
import dev.totum.processor.generate.flow.Plan;
import dev.totum.processor.generate.flow.Routine;
import dev.totum.processor.origin.Origins;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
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
  final Map<Element, ClassName> classNames = new HashMap<>();
  private final Set<String> reserved;
  private final Set<Routine> written;
  private final Set<Routine> exported = new HashSet<>();
  private final Map<TypeElement, List<Routine>> routinesByHolder = new HashMap<>();
  private final Map<TypeElement, Layout> layouts = new HashMap<>();
  private final Map<TypeElement, EqualityWriter> equalities = new HashMap<>();

  /** The routines are those of the plan that can be written. */
  public Context(Plan plan, List<Routine> routines, Origins origins) {
    this.plan = plan;
    this.graph = plan.graph();
    this.casts = new Casts(origins);
    this.members = new Members(casts);
    this.operators = new Operators(casts);
    this.reserved = ReservedNames.of(routines, plan.plainData().classes());
    this.written = Set.copyOf(routines);
    for (Routine routine : routines) {
      routinesByHolder.computeIfAbsent(routine.home(), holder -> new ArrayList<>()).add(routine);
      routine.body().routines().stream()
          .filter(used -> !used.home().equals(routine.home()))
          .forEach(exported::add);
    }
  }

  public static ClassName evaluator(TypeElement holder) {
    return ClassName.get(holder).peerClass(holder.getSimpleName() + "Eval");
  }

  Layout layout(Routine routine) {
    return layout(routine.home());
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

  EqualityWriter equalities(TypeElement holder) {
    return equalities.computeIfAbsent(holder, key -> new EqualityWriter(this, key));
  }

  /** If not, its callers use the source. */
  boolean isWritten(Routine routine) {
    return written.contains(routine);
  }

  /** As visible as its source, and to the other evaluators that use it. */
  Modifier[] modifiers(Routine routine) {
    Set<Modifier> declared =
        routine.kind() == Routine.Kind.FUNCTION
            ? routine.source().getModifiers()
            : Set.of(Modifier.PRIVATE);
    if (exported.contains(routine) || declared.contains(Modifier.PUBLIC)) {
      return new Modifier[] {Modifier.PUBLIC, Modifier.STATIC};
    }
    return declared.contains(Modifier.PRIVATE)
        ? new Modifier[] {Modifier.PRIVATE, Modifier.STATIC}
        : new Modifier[] {Modifier.STATIC};
  }

  public boolean usesStructure(TypeElement holder) {
    return layout(holder).routines.stream()
        .anyMatch(
            routine ->
                routine.mode() == Routine.Mode.TRACED
                    || routine.body().actions().stream()
                        .anyMatch(Action.Structural.class::isInstance));
  }

  /** A parameter that is passed on and not needed again. */
  Code passedOn(Code variable) {
    return plan.isStream(variable.type()) ? variable.released() : variable;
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
