package dev.totum.kernel.arithmetic;

import dev.totum.kernel.limit.Budget;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A union of polyhedra, one for each case that the facts leave open. */
public record Region(List<Polyhedron> cases) {

  /** A conjunction, and the disjunctions that have not been split yet. */
  private record Case(List<Formula.Any> open, Polyhedron polyhedron) {
    Case withoutFirst() {
      return open.isEmpty() ? this : new Case(open.subList(1, open.size()), polyhedron);
    }

    Optional<Case> where(Formula added) {
      if (added.isFalse()) {
        return Optional.empty();
      }
      Set<Linear> constraints = new LinkedHashSet<>();
      List<Formula.Any> allOpen = new ArrayList<>();
      sort(added, constraints, allOpen);
      allOpen.addAll(open);
      return polyhedron.where(constraints).map(narrower -> new Case(allOpen, narrower));
    }

    Optional<Case> firstPart() {
      Case rest = withoutFirst();
      for (Formula part : open.getFirst().parts()) {
        Optional<Case> narrower = rest.where(part);
        if (narrower.isPresent()) {
          return narrower;
        }
      }
      return Optional.empty();
    }

    List<Case> split() {
      Case rest = withoutFirst();
      return open.isEmpty() || polyhedron.satisfies(open.getFirst())
          ? List.of(rest)
          : open.getFirst().parts().stream().flatMap(part -> rest.where(part).stream()).toList();
    }
  }

  static Region of(List<Formula> formulas, Expansion expansion, Effort effort, Budget budget) {
    return whole(formulas, expansion, budget)
        .map(first -> split(first, effort))
        .orElseGet(() -> new Region(List.of()));
  }

  private static Optional<Case> whole(List<Formula> formulas, Expansion expansion, Budget budget) {
    return new Case(List.of(), Polyhedron.whole(expansion, budget)).where(Formula.all(formulas));
  }

  private static Region split(Case first, Effort effort) {
    List<Case> cases = List.of(first);
    for (int round = 0; round < effort.distinctions(); round++) {
      if (cases.stream().allMatch(each -> each.open.isEmpty())) {
        break;
      }
      List<Case> finer = new ArrayList<>();
      cases.forEach(each -> finer.addAll(each.split()));
      // A distinction that makes too many cases is left out, since a later one may make fewer.
      cases =
          finer.size() <= effort.cases() ? finer : cases.stream().map(Case::withoutFirst).toList();
    }
    return new Region(cases.stream().map(Case::polyhedron).toList());
  }

  /** As {@code of(…).isEmpty()}, but it first looks for one case that fits all the formulas. */
  static boolean areContradictory(
      List<Formula> formulas, Expansion expansion, Effort effort, Budget budget) {
    Optional<Case> first = whole(formulas, expansion, budget);
    return first.isEmpty()
        || (!isFeasible(first.get(), effort.distinctions())
            && split(first.get(), effort).isEmpty());
  }

  /** Takes the first part of each disjunction that fits, and never goes back on that. */
  private static boolean isFeasible(Case start, int distinctions) {
    Optional<Case> at = Optional.of(start);
    for (int i = 0; i < distinctions && at.isPresent() && !at.get().open.isEmpty(); i++) {
      at = at.get().firstPart();
    }
    return at.isPresent();
  }

  private static void sort(Formula formula, Set<Linear> constraints, List<Formula.Any> open) {
    switch (formula) {
      case Formula.AtMostZero(var expression) -> constraints.add(expression);
      case Formula.All(var parts) -> parts.forEach(part -> sort(part, constraints, open));
      case Formula.Any any -> open.add(any);
    }
  }

  public boolean isEmpty() {
    return cases.isEmpty();
  }

  /** A bound that holds in every case; null if none is found, or if there is no case. */
  public @Nullable BigInteger upperBound(Linear expression) {
    BigInteger greatest = null;
    for (Polyhedron each : cases) {
      BigInteger bound = each.upperBound(expression);
      if (bound == null) {
        return null;
      }
      greatest = greatest == null ? bound : greatest.max(bound);
    }
    return greatest;
  }

  public @Nullable BigInteger lowerBound(Linear expression) {
    BigInteger negated = upperBound(expression.negate());
    return negated == null ? null : negated.negate();
  }

  public Range bounds(Linear expression) {
    return new Range(lowerBound(expression), upperBound(expression));
  }

  /** Whether the formula holds in every case, without a further case distinction. */
  public boolean satisfies(Formula formula) {
    return cases.stream().allMatch(each -> each.satisfies(formula));
  }

  /** Whether {@code left <= right} throughout. */
  public boolean hasAtMost(Linear left, Linear right) {
    BigInteger excess = upperBound(left.minus(right));
    return isEmpty() || (excess != null && excess.signum() <= 0);
  }
}
