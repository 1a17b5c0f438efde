package dev.totum.kernel.refinement;

import dev.totum.kernel.limit.Budget;
import dev.totum.kernel.problem.CoverageProblem.Pattern;
import dev.totum.kernel.refinement.Shape.Case;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Decides whether one shape lies within another: each of its cases must lie within one case of the
 * other. A pair that comes up again is assumed, which is induction on the height of values. The
 * answer is exact when the larger shape has a principal case for each constructor, as strict
 * overloading ensures; otherwise it may err towards no.
 */
final class Inclusion {
  private record Pair(Shape inner, Shape outer) {}

  private final Budget budget;
  private final Examples examples;
  private final Coinduction<Pair, Pattern> verdicts = new Coinduction<>();

  Inclusion(Budget budget, Examples examples) {
    this.budget = budget;
    this.examples = examples;
  }

  boolean holds(Shape inner, Shape outer) {
    return outside(inner, outer).isEmpty();
  }

  boolean holds(Case inner, Case outer) {
    return IntStream.range(0, inner.fields().size())
        .allMatch(i -> holds(inner.fields().get(i), outer.fields().get(i)));
  }

  /** A value of the inner shape that the outer one lacks. */
  Optional<Pattern> outside(Shape inner, Shape outer) {
    budget.spend();
    if (outer == Shape.ANY || inner == outer) {
      return Optional.empty();
    }
    if (inner == Shape.ANY) {
      return Optional.of(new Pattern.Any());
    }
    return verdicts.refutation(new Pair(inner, outer), () -> search(inner, outer).orElse(null));
  }

  /** The smallest of the examples that the cases give. */
  private Optional<Pattern> search(Shape inner, Shape outer) {
    List<Case> cases = examples.inhabited(inner);
    budget.spend((long) cases.size() * outer.cases().size());
    List<Pattern> found = new ArrayList<>();
    for (Case each : cases) {
      List<Case> candidates = outer.cases(each.constructor());
      if (candidates.isEmpty()) {
        found.add(examples.of(each).orElseThrow());
      } else if (candidates.stream().noneMatch(candidate -> holds(each, candidate))) {
        found.add(outside(each, principal(candidates).orElse(candidates.getFirst())));
      }
    }
    return found.stream().min(Comparator.comparingLong(this::size));
  }

  private long size(Pattern pattern) {
    budget.spend();
    return pattern instanceof Pattern.Of built
        ? 1 + built.fields().stream().mapToLong(this::size).sum()
        : 1;
  }

  /** Among cases of one constructor, one that includes all the others (Frade 7.1.2). */
  Optional<Case> principal(List<Case> cases) {
    return cases.stream()
        .filter(outer -> cases.stream().allMatch(inner -> holds(inner, outer)))
        .findFirst();
  }

  private Pattern outside(Case inner, Case outer) {
    Pattern.Of example = examples.of(inner).orElseThrow();
    List<Pattern> fields = new ArrayList<>(example.fields());
    for (int i = 0; i < fields.size(); i++) {
      Optional<Pattern> field = outside(inner.fields().get(i), outer.fields().get(i));
      if (field.isPresent()) {
        fields.set(i, field.get());
        break;
      }
    }
    return new Pattern.Of(example.constructor(), fields);
  }
}
