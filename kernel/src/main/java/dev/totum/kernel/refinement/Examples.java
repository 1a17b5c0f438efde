package dev.totum.kernel.refinement;

import dev.totum.kernel.problem.CoverageProblem.Pattern;
import dev.totum.kernel.refinement.Shape.Case;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Finds a small value of a shape, or that it has none. Values are finite: a least fixed point. */
final class Examples {
  private final Shapes shapes;
  private final Map<Shape, Optional<Pattern>> known = new HashMap<>();

  Examples(Shapes shapes) {
    this.shapes = shapes;
  }

  Optional<Pattern> of(Shape shape) {
    if (!shape.whole && !known.containsKey(shape)) {
      solve(shape);
    }
    return soFar(shape);
  }

  Optional<Pattern.Of> of(Case built) {
    built.fields().forEach(this::of);
    return soFar(built);
  }

  /** The cases that have a value. */
  List<Case> inhabited(Shape shape) {
    return shape.cases().stream().filter(each -> of(each).isPresent()).toList();
  }

  private void solve(Shape start) {
    List<Shape> open = new ArrayList<>(List.of(start));
    known.put(start, Optional.empty());
    for (int i = 0; i < open.size(); i++) {
      for (Case each : open.get(i).cases()) {
        for (Shape field : each.fields()) {
          if (!field.whole && known.putIfAbsent(field, Optional.empty()) == null) {
            open.add(field);
          }
        }
      }
    }
    // Each round uses only what the earlier ones found, so a value is among the lowest.
    Map<Shape, Optional<Pattern>> found = new HashMap<>();
    do {
      found.clear();
      for (Shape shape : open) {
        shapes.budget.spend(shape.cases().size());
        shape.cases().stream()
            .flatMap(each -> soFar(each).stream())
            .min(Comparator.comparingInt(example -> example.fields().size()))
            .ifPresent(example -> found.put(shape, Optional.of(example)));
      }
      known.putAll(found);
    } while (open.removeIf(found::containsKey));
  }

  private Optional<Pattern> soFar(Shape shape) {
    return shape.whole
        ? Optional.of(new Pattern.Any())
        : known.getOrDefault(shape, Optional.empty());
  }

  private Optional<Pattern.Of> soFar(Case built) {
    List<Pattern> fields = built.fields().stream().flatMap(f -> soFar(f).stream()).toList();
    return fields.size() < built.fields().size()
        ? Optional.empty()
        : Optional.of(new Pattern.Of(shapes.program.constructor(built.constructor()), fields));
  }
}
