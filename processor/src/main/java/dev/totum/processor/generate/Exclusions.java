package dev.totum.processor.generate;

import dev.totum.processor.generate.flow.Action;
import dev.totum.processor.generate.flow.Mentions;
import dev.totum.processor.generate.flow.Owners;
import dev.totum.processor.generate.flow.Plan;
import dev.totum.processor.generate.flow.Routine;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.util.Elements;

/** Finds the functions that cannot be written outside their class, and all that call them. */
final class Exclusions {
  private record Cause(ExecutableElement function, Element obstacle) {}

  private final Map<ExecutableElement, Cause> causes = new HashMap<>();

  Exclusions(Plan plan, Elements elements) {
    Map<ExecutableElement, List<ExecutableElement>> callers = new HashMap<>();
    Queue<Map.Entry<ExecutableElement, Cause>> found = new ArrayDeque<>();
    for (Routine routine : plan.routines()) {
      ExecutableElement source = routine.source();
      Set<Element> needed = Mentions.of(routine, plan.stackBody(routine));
      if (plan.graph().runsOnHeap(routine)) {
        needed.addAll(Mentions.of(routine, plan.heapBody(routine)));
      }
      for (Action action : routine.body().actions()) {
        if (action instanceof Action.Invoke(var callee)) {
          callers.computeIfAbsent(callee.source(), key -> new ArrayList<>()).add(source);
          needed.add(Owners.topLevel(callee.source()));
        }
      }
      var access = new Access(elements, source);
      needed.stream()
          .map(access::obstacle)
          .flatMap(Optional::stream)
          .findFirst()
          .ifPresent(obstacle -> found.add(Map.entry(source, new Cause(source, obstacle))));
    }
    while (!found.isEmpty()) {
      Map.Entry<ExecutableElement, Cause> next = found.remove();
      if (causes.putIfAbsent(next.getKey(), next.getValue()) == null) {
        callers
            .getOrDefault(next.getKey(), List.of())
            .forEach(caller -> found.add(Map.entry(caller, next.getValue())));
      }
    }
  }

  /** Completes "It is left out because ...", if it is. */
  Optional<String> reason(ExecutableElement function) {
    return Optional.ofNullable(causes.get(function))
        .map(
            cause ->
                (cause.function().equals(function)
                        ? "it needs "
                        : "it calls " + cause.function().getSimpleName() + ", and that needs ")
                    + Access.describe(cause.obstacle()));
  }
}
