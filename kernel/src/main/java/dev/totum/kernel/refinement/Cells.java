package dev.totum.kernel.refinement;

import dev.totum.kernel.core.Variable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What is known of the cells through which handlers see locals. A handler may run after any write,
 * so a cell is in just those candidates that every value ever given to it is in.
 */
final class Cells {
  private final Domain domain;
  private final List<Shape> candidates;
  private final Map<Variable, List<Shape>> bounds = new HashMap<>();
  private final Set<Variable> read = new HashSet<>();
  private boolean misread;

  Cells(Domain domain, List<Shape> candidates) {
    this.domain = domain;
    this.candidates = candidates;
  }

  void write(Variable cell, Shape value) {
    misread |=
        boundsOf(cell).removeIf(bound -> !domain.inclusion().holds(value, bound))
            && read.contains(cell);
  }

  Shape read(Variable cell) {
    read.add(cell);
    return boundsOf(cell).stream().reduce(Shape.ANY, domain::narrow);
  }

  /** Whether a read has proved too hopeful since this was last asked, so the walk is void. */
  boolean wereMisread() {
    boolean answer = misread;
    misread = false;
    return answer;
  }

  private List<Shape> boundsOf(Variable cell) {
    return bounds.computeIfAbsent(cell, key -> new ArrayList<>(candidates));
  }
}
