package dev.totum.processor.generate;

import dev.totum.processor.generate.flow.Access;
import dev.totum.processor.generate.flow.Footprint;
import dev.totum.processor.generate.flow.Mentions;
import dev.totum.processor.generate.flow.Plan;
import dev.totum.processor.generate.flow.Routine;
import dev.totum.processor.generate.flow.Statement;
import dev.totum.processor.read.Mark;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.util.Elements;

/**
 * Finds the routines that cannot be written outside their class. One that cannot go deep is called
 * in the source instead, and one from a library in that library's evaluator. Any other takes its
 * callers with it.
 */
final class Exclusions {
  private record Cause(Element function, String need) {}

  /** The JVM allows 255 slots, and an evaluator adds a parameter for its room or its fuel. */
  private static final int MOST_SLOTS = 253;

  /** Reached only by code that cannot be cut into parts, such as a vast try block. */
  private static final int MOST_BYTES = 65_535;

  private final Plan plan;
  private final Elements elements;
  private final Map<Routine, Cause> causes = new HashMap<>();
  private final Queue<Routine> found = new ArrayDeque<>();

  Exclusions(Plan plan, Elements elements) {
    this.plan = plan;
    this.elements = elements;
    Map<Routine, List<Routine>> users = new HashMap<>();
    for (Routine routine : plan.routines()) {
      Set<Element> needed = Mentions.of(routine, plan.stackBody(routine));
      if (plan.graph().runsOnHeap(routine)) {
        needed.addAll(Mentions.of(routine, plan.heapBody(routine)));
      }
      for (Routine used : routine.body().routines()) {
        users.computeIfAbsent(used, key -> new ArrayList<>()).add(routine);
        needed.add(used.home());
      }
      needed.stream()
          .map(new Access(elements, routine.home())::obstacle)
          .flatMap(Optional::stream)
          .findFirst()
          .ifPresent(
              obstacle -> exclude(routine, new Cause(routine.source(), Access.describe(obstacle))));
      if (Footprint.slots(routine.parameters()) > MOST_SLOTS) {
        exclude(routine, new Cause(routine.source(), "more parameters than the JVM allows"));
      } else if (new Footprint(routine, plan.graph()).bytes() > MOST_BYTES) {
        exclude(routine, new Cause(routine.source(), "a larger method than the JVM allows"));
      }
    }
    while (!found.isEmpty()) {
      Routine excluded = found.remove();
      for (Routine user : users.getOrDefault(excluded, List.of())) {
        if (!isUsableInSource(excluded, user) && !isUsableInLibrary(excluded, user)) {
          exclude(user, Objects.requireNonNull(causes.get(excluded)));
        }
      }
    }
  }

  private void exclude(Routine routine, Cause cause) {
    if (causes.putIfAbsent(routine, cause) == null) {
      found.add(routine);
    }
  }

  boolean isUsableInSource(Routine routine, Routine user) {
    boolean isShallow =
        switch (routine.kind()) {
          case CONSTANT -> routine.source().getKind().isField();
          case FUNCTION ->
              routine.mode() == Routine.Mode.TOTAL
                  && !plan.graph().takesRoom(routine)
                  && !runsExtension(routine, new HashSet<>());
          case LAMBDA, PART -> false;
        };
    var access = new Access(elements, user.home());
    return isShallow
        && access.obstacle(routine.source()).isEmpty()
        && Mentions.of(routine, new Statement.Unmatched()).stream()
            .allMatch(type -> access.obstacle(type).isEmpty());
  }

  /** The source of an extension does not do what its evaluator does. */
  private static boolean runsExtension(Routine routine, Set<Routine> seen) {
    return seen.add(routine)
        && (Mark.EXTENDS.isOn(routine.source())
            || routine.body().routines().stream().anyMatch(used -> runsExtension(used, seen)));
  }

  private boolean isUsableInLibrary(Routine routine, Routine user) {
    var access = new Access(elements, user.home());
    return plan.libraryEntry(routine)
        .filter(
            entry -> access.obstacle(entry).or(() -> access.obstacleInSignature(entry)).isEmpty())
        .isPresent();
  }

  /** The routines that the given ones run, themselves included, apart from those excluded. */
  List<Routine> writtenFor(List<Routine> roots) {
    Set<Routine> reached = new HashSet<>();
    Queue<Routine> pending = new ArrayDeque<>(roots);
    while (!pending.isEmpty()) {
      Routine next = pending.remove();
      if (!causes.containsKey(next) && reached.add(next)) {
        pending.addAll(next.body().routines());
      }
    }
    return plan.routines().stream().filter(reached::contains).toList();
  }

  /** Completes "It is left out because ...", if it is. */
  Optional<String> reason(Routine function) {
    return Optional.ofNullable(causes.get(function))
        .map(
            cause ->
                (cause.function().equals(function.source())
                        ? "it needs "
                        : "it calls " + cause.function().getSimpleName() + ", and that needs ")
                    + cause.need());
  }
}
