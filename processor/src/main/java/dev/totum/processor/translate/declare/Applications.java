package dev.totum.processor.translate.declare;

import dev.totum.processor.diagnostics.Refusal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.ExecutableElement;

/**
 * The methods of functional interfaces that checked code calls, and the refusals that wait on one.
 */
public final class Applications {
  private final Set<ExecutableElement> applied = new HashSet<>();
  private final Map<ExecutableElement, List<Refusal>> waiting = new LinkedHashMap<>();

  public void note(ExecutableElement method) {
    applied.add(method);
  }

  public void refuseIfApplied(ExecutableElement method, List<Refusal> refusals) {
    waiting.computeIfAbsent(method, key -> new ArrayList<>()).addAll(refusals);
  }

  /** Call once everything has been translated. */
  public List<Refusal> refusals() {
    return waiting.entrySet().stream()
        .filter(entry -> applied.contains(entry.getKey()))
        .flatMap(entry -> entry.getValue().stream())
        .toList();
  }
}
