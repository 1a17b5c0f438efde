package dev.totum.processor.generate.flow;

import dev.totum.kernel.CheckedProgram;
import dev.totum.kernel.core.Name;
import dev.totum.processor.origin.Holder;
import dev.totum.processor.origin.Origins;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** The routines of a whole program, each small enough for a method and ready to be written. */
public final class Plan {
  private final Lowering lowering;
  private final List<Routine> routines = new ArrayList<>();
  private final CallGraph graph;
  private final TypeMirror truth;
  private final PlainData plainData;
  private final Streams streams = new Streams();
  private final Map<Routine, Statement> heapBodies = new HashMap<>();
  private final Map<Routine, Statement> stackBodies = new HashMap<>();

  public Plan(CheckedProgram checked, Origins origins, List<Holder> holders) {
    lowering = new Lowering(checked, origins, holders);
    truth = origins.types().getPrimitiveType(TypeKind.BOOLEAN);
    plainData = new PlainData(checked.program(), origins);
    var unsplit = new CallGraph(lowering.routines());
    for (Routine routine : lowering.routines()) {
      routines.add(routine);
      routines.addAll(Splitter.split(routine, unsplit));
    }
    graph = routines.size() == lowering.routines().size() ? unsplit : new CallGraph(routines);
  }

  /** Null unless the name is that of a function that passed. */
  public @Nullable Routine function(Name name) {
    return lowering.function(name);
  }

  /** The version of a partial function that records its calls; null for any other. */
  public @Nullable Routine traced(Name name) {
    return lowering.traced(name);
  }

  /** Whether a frame that holds a value of this type in vain may keep ever more alive. */
  public boolean isStream(TypeMirror type) {
    return streams.isStream(type);
  }

  /** Null unless the routine is a lambda. */
  public Action.@Nullable Capture capture(Routine routine) {
    return lowering.captures.get(routine);
  }

  /** The method of a library's evaluator that does a routine's work, if it may be called for it. */
  public Optional<ExecutableElement> libraryEntry(Routine routine) {
    return graph.takesRoom(routine)
        ? new LibraryEntries(lowering.origins, graph).find(routine)
        : Optional.empty();
  }

  public List<Routine> routines() {
    return routines;
  }

  public PlainData plainData() {
    return plainData;
  }

  public CallGraph graph() {
    return graph;
  }

  public Statement stackBody(Routine routine) {
    return stackBodies.computeIfAbsent(routine, this::makeStackBody);
  }

  private Statement makeStackBody(Routine routine) {
    Statement body = TailLoop.of(routine, Inliner.inline(routine.body(), call -> false, truth));
    Action.Capture capture = capture(routine);
    // The variables that a Java lambda captures cannot be assigned.
    return graph.group(routine).applies() && (capture == null || isClosure(capture))
        ? Releases.add(
            routine, body, this::isStream, lowering.origins.types().getNoType(TypeKind.VOID))
        : body;
  }

  /** In it, each suspending call is the whole value of a binding or of a return. */
  public Statement heapBody(Routine routine) {
    Predicate<Expression> suspends = call -> graph.suspends(routine, call);
    return heapBodies.computeIfAbsent(
        routine,
        key -> Handlers.extract(key, Inliner.inline(key.body(), suspends, truth), suspends));
  }

  /** Whether a call of this function value can be told the room, or be run on the heap. */
  public boolean isClosure(Action.Capture capture) {
    // With two methods, a caller could not know that the one it calls is the lambda.
    return graph.group(capture.routine()).applies() && !capture.type().overlapped();
  }
}
