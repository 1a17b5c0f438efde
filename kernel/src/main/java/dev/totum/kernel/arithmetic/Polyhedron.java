package dev.totum.kernel.arithmetic;

import dev.totum.kernel.limit.Budget;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The points that meet some inequalities. It has at least one, though maybe no integer one. */
public final class Polyhedron {
  private final Simplex simplex;
  private final Expansion expansion;

  private final Set<Linear> constraints;
  private @Nullable Map<Unknown, Unknown> leaders;

  private Polyhedron(Set<Linear> constraints, Simplex simplex, Expansion expansion) {
    this.constraints = constraints;
    this.simplex = simplex;
    this.expansion = expansion;
  }

  /** All points. */
  static Polyhedron whole(Expansion expansion, Budget budget) {
    return new Polyhedron(Set.of(), new Simplex(budget), expansion);
  }

  /** Those of its points at which some expressions are at most zero; empty if there are none. */
  Optional<Polyhedron> where(Set<Linear> more) {
    List<Linear> added = more.stream().filter(each -> !constraints.contains(each)).toList();
    if (added.isEmpty()) {
      return Optional.of(this);
    }
    Simplex narrower = simplex.with(added);
    if (!narrower.solve()) {
      return Optional.empty();
    }
    Set<Linear> all = new HashSet<>(constraints);
    all.addAll(added);
    return Optional.of(new Polyhedron(all, narrower, expansion));
  }

  /** A number that the expression exceeds at no integer point, or null if none is found. */
  public @Nullable BigInteger upperBound(Linear expression) {
    return upperBound(expression, null);
  }

  /** The same, but it may give up as soon as the bound is known to exceed {@code useful}. */
  public @Nullable BigInteger upperBound(Linear expression, @Nullable BigInteger useful) {
    Linear expanded = expansion.of(expression);
    List<Linear.Summand> constrained = new ArrayList<>();
    List<Linear.Summand> free = new ArrayList<>();
    for (Linear.Summand summand : expanded.summands()) {
      (simplex.constrains(summand.unknown()) ? constrained : free).add(summand);
    }
    BigInteger rest = new Linear(free, expanded.constant()).greatest();
    if (rest == null || constrained.isEmpty()) {
      return rest;
    }
    Rational maximum =
        simplex.maximum(
            constrained,
            useful == null ? null : Rational.of(useful.subtract(rest).add(BigInteger.ONE)));
    return maximum == null ? null : rest.add(maximum.floor());
  }

  public @Nullable BigInteger lowerBound(Linear expression) {
    BigInteger negated = upperBound(expression.negate());
    return negated == null ? null : negated.negate();
  }

  /** The same number, in terms of the unknowns that the inequalities speak of. */
  public Linear expand(Linear expression) {
    return expansion.of(expression);
  }

  /** Two expanded expressions that have none of these in common vary independently. */
  public BitSet clusters(Linear expanded) {
    BitSet clusters = new BitSet();
    for (Linear.Summand summand : expanded.summands()) {
      clusters.set(leader(summand.unknown()).id());
    }
    return clusters;
  }

  private Unknown leader(Unknown unknown) {
    if (leaders == null) {
      leaders = new HashMap<>();
      for (Linear constraint : constraints) {
        Unknown first = leader(constraint.summands().getFirst().unknown());
        for (Linear.Summand summand : constraint.summands()) {
          Unknown other = leader(summand.unknown());
          if (!other.equals(first)) {
            leaders.put(other, first);
          }
        }
      }
    }
    Unknown leader = unknown;
    for (Unknown next = unknown; next != null; next = leaders.get(next)) {
      leader = next;
    }
    return leader;
  }

  boolean satisfies(Formula formula) {
    return switch (formula) {
      case Formula.AtMostZero(var expression) -> {
        BigInteger bound = upperBound(expression, BigInteger.ZERO);
        yield bound != null && bound.signum() <= 0;
      }
      case Formula.All(var parts) -> parts.stream().allMatch(this::satisfies);
      case Formula.Any(var parts) -> parts.stream().anyMatch(this::satisfies);
    };
  }
}
