package dev.totum.kernel.arithmetic;

import dev.totum.kernel.limit.Budget;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/**
 * What is known about some unknowns. Immutable.
 *
 * <p>A question is answered from the facts nearest to it, and from a bounded number of case
 * distinctions. Leaving a fact out only weakens the answer, so every bound holds.
 */
public final class Facts {
  public static final Facts NONE = new Facts(Table.empty(), Table.empty(), false);

  private static final int MOST_PER_UNKNOWN = Effort.FULL.factsEach();

  private final Table<List<Fact>> mentions;
  private final Table<Linear> definitions;
  private final boolean absurd;

  private record Fact(Formula formula, List<Unknown> unknowns) {}

  private Facts(Table<List<Fact>> mentions, Table<Linear> definitions, boolean absurd) {
    this.mentions = mentions;
    this.definitions = definitions;
    this.absurd = absurd;
  }

  public Facts and(Formula formula) {
    if (formula instanceof Formula.All(var parts)) {
      Facts facts = this;
      for (Formula part : parts) {
        facts = facts.and(part);
      }
      return facts;
    }
    Fact fact = new Fact(formula, unknownsOf(formula.expressions()));
    Set<Unknown> concerned = new LinkedHashSet<>(fact.unknowns);
    fact.unknowns.forEach(unknown -> concerned.addAll(unknown.sources()));
    return new Facts(mentioning(fact, concerned), definitions, absurd || formula.isFalse());
  }

  /**
   * Adds a formula that says what one unknown is, and so nothing about the others in it. Questions
   * that do not lead to that unknown are spared its cases.
   */
  public Facts describing(Unknown unknown, Formula formula) {
    Fact fact = new Fact(formula, unknownsOf(formula.expressions()));
    return new Facts(mentioning(fact, List.of(unknown)), definitions, absurd);
  }

  /** Adds an equation, as a definition if the left side is an unknown that can have one. */
  public Facts equate(Linear left, Linear right, Budget budget) {
    Linear value = expand(right, budget);
    for (Unknown unknown : left.unknowns()) {
      if (left.equals(Linear.of(unknown))
          && !defines(unknown)
          && !value.unknowns().contains(unknown)) {
        return define(unknown, value).and(unknown.range().contains(value));
      }
    }
    return and(Formula.equal(left, right));
  }

  /** Whether a fact is false on its own. */
  public boolean isAbsurd() {
    return absurd;
  }

  public boolean defines(Unknown unknown) {
    return definitions.get(unknown.id()) != null;
  }

  /** The same number, in terms of unknowns that have no definition. */
  public Linear expand(Linear expression, Budget budget) {
    return new Expansion(definitions, budget).of(expression);
  }

  /**
   * Adds an equation that is used by substitution, which costs far less than two inequalities. The
   * value must not depend on the unknown, not even through other definitions.
   */
  public Facts define(Unknown unknown, Linear value) {
    Fact link = new Fact(Formula.of(true), unknownsOf(List.of(Linear.of(unknown), value)));
    return new Facts(
        mentioning(link, link.unknowns), definitions.with(unknown.id(), value), absurd);
  }

  private Table<List<Fact>> mentioning(Fact fact, Collection<Unknown> concerned) {
    Table<List<Fact>> changed = mentions;
    for (Unknown unknown : concerned) {
      List<Fact> known = new ArrayList<>(about(unknown));
      if (!known.contains(fact)) {
        if (known.size() == MOST_PER_UNKNOWN) {
          // The first facts are the guards of the whole function, and the last are those nearby.
          known.remove(MOST_PER_UNKNOWN / 2);
        }
        known.add(fact);
        changed = changed.with(unknown.id(), known);
      }
    }
    return changed;
  }

  /** The facts that both have. */
  public Facts meet(Facts other) {
    if (absurd || other.absurd) {
      return absurd ? other : this;
    }
    return new Facts(
        mentions.meet(
            other.mentions,
            (mine, theirs) -> Optional.of(mine.stream().filter(theirs::contains).toList())),
        definitions.meet(other.definitions, (mine, theirs) -> Optional.empty()),
        false);
  }

  /** The values that some expressions may take together. */
  public Region region(Collection<Linear> expressions, Effort effort, Budget budget) {
    if (absurd) {
      return new Region(List.of());
    }
    Expansion expansion = new Expansion(definitions, budget);
    return Region.of(
        expanded(near(expressions, effort, budget), expansion), expansion, effort, budget);
  }

  /** Whether the facts around some expressions leave them no values at all. */
  public boolean ruleOut(Collection<Linear> expressions, Effort effort, Budget budget) {
    Expansion expansion = new Expansion(definitions, budget);
    return absurd
        || Region.areContradictory(
            expanded(near(expressions, effort, budget), expansion), expansion, effort, budget);
  }

  private static List<Formula> expanded(Set<Fact> facts, Expansion expansion) {
    List<Formula> formulas = new ArrayList<>();
    for (Fact fact : facts) {
      formulas.add(fact.formula.map(expansion::of));
    }
    return formulas;
  }

  /** Whether the formula is certain. */
  public boolean imply(Formula formula, Effort effort, Budget budget) {
    return and(formula.not()).ruleOut(formula.expressions(), effort, budget);
  }

  public boolean mention(Unknown unknown) {
    return !about(unknown).isEmpty();
  }

  /** The unknowns that facts connect with these expressions, nearest first. */
  public List<Unknown> neighbours(Collection<Linear> expressions, Effort effort, Budget budget) {
    Set<Unknown> found = new LinkedHashSet<>(unknownsOf(expressions));
    near(expressions, effort, budget).forEach(fact -> found.addAll(fact.unknowns));
    return List.copyOf(found);
  }

  private Set<Fact> near(Collection<Linear> expressions, Effort effort, Budget budget) {
    Set<Fact> found = new LinkedHashSet<>();
    Deque<Unknown> pending = new ArrayDeque<>(unknownsOf(expressions));
    Set<Unknown> seen = new HashSet<>(pending);
    int room = effort.facts();
    while (!pending.isEmpty() && room > 0) {
      for (Fact fact : ends(about(pending.remove()), effort.factsEach())) {
        budget.spend();
        if (found.add(fact)) {
          room -= fact.formula.isTrue() ? 0 : 1;
          fact.unknowns.stream().filter(seen::add).forEach(pending::add);
        }
      }
    }
    return found;
  }

  /** At most so many: the first, which are the function's guards, and the latest. */
  private static List<Fact> ends(List<Fact> facts, int most) {
    if (facts.size() <= most) {
      return facts;
    }
    List<Fact> ends = new ArrayList<>(facts.subList(0, most / 2));
    ends.addAll(facts.subList(facts.size() - most / 2, facts.size()));
    return ends;
  }

  private List<Fact> about(Unknown unknown) {
    return Objects.requireNonNullElse(mentions.get(unknown.id()), List.of());
  }

  private static List<Unknown> unknownsOf(Collection<Linear> expressions) {
    Set<Unknown> unknowns = new LinkedHashSet<>();
    for (Linear expression : expressions) {
      expression.summands().forEach(summand -> unknowns.add(summand.unknown()));
    }
    return List.copyOf(unknowns);
  }
}
