package dev.totum.processor.translate.flow;

import dev.totum.kernel.core.Term;
import dev.totum.kernel.core.Terms;
import dev.totum.kernel.core.Variable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Which variables are read. Being passed to a join counts only if its parameter is read. */
final class Liveness {
  private final Set<Variable> live = new HashSet<>();
  private final Map<Variable, List<Term>> sources = new HashMap<>();

  void use(Term term) {
    Terms.forEach(
        term,
        part -> {
          if (part instanceof Term.Local(Variable variable) && live.add(variable)) {
            sources.getOrDefault(variable, List.of()).forEach(this::use);
          }
        });
  }

  void flows(Atom value, Variable parameter) {
    if (isLive(parameter)) {
      use(value.term());
    } else {
      sources.computeIfAbsent(parameter, key -> new ArrayList<>()).add(value.term());
    }
  }

  boolean isLive(Variable variable) {
    return live.contains(variable);
  }
}
