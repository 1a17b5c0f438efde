package dev.totum.processor.report;

import dev.totum.kernel.Uses;
import dev.totum.kernel.core.Declaration;
import dev.totum.processor.read.Mark;
import dev.totum.processor.translate.declare.Signatures;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;

/** Follows each trusted or partial declaration of a round to all that needs it. */
final class Assumptions {
  private final Round round;
  private final Map<String, Set<String>> users = new HashMap<>();
  private final Map<String, Element> assumed = new LinkedHashMap<>();

  Assumptions(Round round, Uses uses) {
    this.round = round;
    for (Declaration declaration : round.program().declarations()) {
      round.element(declaration).ifPresent(this::note);
      for (Declaration used : uses.of(declaration)) {
        link(key(used), key(declaration));
      }
    }
  }

  /** Also for one that nothing uses. */
  void note(Element element) {
    if (kind(element).isPresent()) {
      assumed.put(round.id(element), element);
    }
  }

  /** The dependents are among the listed functions, nearest first. */
  List<Report.Assumption> all(Set<String> listed) {
    List<Report.Assumption> all = new ArrayList<>();
    assumed.forEach(
        (id, element) ->
            all.add(
                new Report.Assumption(
                    id,
                    element instanceof TypeElement
                        ? element.getSimpleName().toString()
                        : Signatures.display(element),
                    kind(element).orElseThrow(),
                    promise(element),
                    round.place(element),
                    dependents(id, listed))));
    return all;
  }

  static String promise(Element element) {
    return Mark.TRUSTED
        .find(element)
        .map(mark -> String.join(" ", Mark.strings(mark, "value")))
        .orElse("");
  }

  private List<Report.Dependent> dependents(String assumption, Set<String> listed) {
    List<Report.Dependent> found = new ArrayList<>();
    // For each declaration that is reached, the last listed one on the way to it, itself included.
    Map<String, String> nearest = new HashMap<>(Map.of(assumption, assumption));
    Deque<String> pending = new ArrayDeque<>(List.of(assumption));
    while (!pending.isEmpty()) {
      String used = pending.remove();
      String through = Objects.requireNonNull(nearest.get(used));
      for (String user : users.getOrDefault(used, Set.of())) {
        if (nearest.putIfAbsent(user, listed.contains(user) ? user : through) == null) {
          pending.add(user);
          if (listed.contains(user)) {
            found.add(new Report.Dependent(user, through));
          }
        }
      }
    }
    return found;
  }

  private void link(String used, String user) {
    users.computeIfAbsent(used, absent -> new LinkedHashSet<>()).add(user);
  }

  private String key(Declaration declaration) {
    return round.element(declaration).map(round::id).orElse("#" + declaration.name().id());
  }

  private static Optional<Report.Kind> kind(Element element) {
    if (Mark.PARTIAL.isOn(element)) {
      return Optional.of(
          element instanceof TypeElement ? Report.Kind.PARTIAL_TYPE : Report.Kind.PARTIAL);
    }
    return Mark.TRUSTED.isOn(element) ? Optional.of(Report.Kind.TRUSTED) : Optional.empty();
  }
}
