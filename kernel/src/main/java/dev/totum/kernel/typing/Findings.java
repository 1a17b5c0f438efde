package dev.totum.kernel.typing;

import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Span;
import dev.totum.kernel.core.Term;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** What checking a body's types has found out, for the checks that follow. */
public final class Findings {
  /** A function value that is given an opaque type, as a lambda is given its interface. */
  public record Disguise(Name type, Span span) {}

  /** A cast or a type test. */
  public record Narrowing(Term type, Span span) {}

  private final List<Term.Match> sizeSplits = new ArrayList<>();
  private final List<Narrowing> narrowings = new ArrayList<>();
  private final IdentityHashMap<Term.Match, List<Name>> possible = new IdentityHashMap<>();
  private final IdentityHashMap<Term.Match, Name> matched = new IdentityHashMap<>();
  private final IdentityHashMap<Term.Throw, Name> thrown = new IdentityHashMap<>();
  private final List<Disguise> disguises = new ArrayList<>();
  private Set<Term> excluded = Set.of();

  /** Notes, by identity, the terms in tail position that refinements keep every value from. */
  public void exclude(Set<Term> terms) {
    excluded = terms;
  }

  public boolean isExcluded(Term term) {
    return !excluded.isEmpty() && excluded.contains(term);
  }

  /** The type that a match takes apart. */
  public Name type(Term.Match match) {
    return Objects.requireNonNull(matched.get(match));
  }

  /** The constructors that the indices leave possible; empty if that was not asked. */
  public Optional<List<Name>> possible(Term.Match match) {
    return Optional.ofNullable(possible.get(match));
  }

  public boolean hasMatches() {
    return !matched.isEmpty();
  }

  public Name exception(Term.Throw term) {
    return Objects.requireNonNull(thrown.get(term));
  }

  public List<Disguise> disguises() {
    return List.copyOf(disguises);
  }

  /** The matches on a size that is not known to be a successor. */
  public List<Term.Match> sizeSplits() {
    return List.copyOf(sizeSplits);
  }

  void splitsSize(Term.Match match) {
    sizeSplits.add(match);
  }

  public List<Narrowing> narrowings() {
    return List.copyOf(narrowings);
  }

  void add(Narrowing narrowing) {
    narrowings.add(narrowing);
  }

  void matches(Term.Match match, Name type) {
    matched.put(match, type);
  }

  /** One term can stand in several branches, and then all that any of them allows is possible. */
  void allows(Term.Match match, List<Name> constructors) {
    possible.merge(
        match, constructors, (a, b) -> Stream.concat(a.stream(), b.stream()).distinct().toList());
  }

  void throwsType(Term.Throw term, Name exception) {
    thrown.put(term, exception);
  }

  void add(Disguise disguise) {
    disguises.add(disguise);
  }
}
