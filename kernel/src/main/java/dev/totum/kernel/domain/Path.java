package dev.totum.kernel.domain;

import dev.totum.kernel.core.Binder;
import dev.totum.kernel.core.Declaration;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.core.Terms;
import dev.totum.kernel.core.Variable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** One way through a body so far: the paper's context of assumptions, and what each local is. */
final class Path {
  /** A value of which only some constructors have been ruled out. */
  record Open(Term.NamedType type, List<Declaration.Alternative> remaining) {}

  /** What is assumed, in order. These become the fields of a constructor. */
  final List<Binder> assumed;

  /** Each local of the body, in terms of what is assumed. */
  final Substitution locals;

  final Map<Term, Term.Construct> matched;
  final Map<Term, Open> open;

  /** The variables that patterns have replaced, latest first, each with its pattern. */
  private final List<Map.Entry<Variable, Term>> replaced;

  Path(List<Binder> parameters) {
    assumed = new ArrayList<>(parameters);
    locals = new Substitution();
    matched = new HashMap<>();
    open = new LinkedHashMap<>();
    replaced = new ArrayList<>();
  }

  Path(Path other) {
    assumed = new ArrayList<>(other.assumed);
    locals = other.locals.copy();
    matched = new HashMap<>(other.matched);
    open = new LinkedHashMap<>(other.open);
    replaced = new ArrayList<>(other.replaced);
  }

  Term assume(String name, Term type) {
    assumed.add(Binder.of(name, type));
    return assumed.getLast().use();
  }

  /**
   * Assumes that a value matches a pattern. A variable gives way to the pattern, as on the left of
   * an equation. Anything else gets a guard.
   */
  void assumeMatch(Term value, Term.NamedType type, Term.Construct pattern, List<Binder> fields) {
    Term bare = Terms.unconverted(value);
    matched.put(bare, pattern);
    open.remove(bare);
    Term whole = new Term.Convert(pattern, type);
    int position = Terms.uses(assumed).indexOf(bare);
    if (position >= 0 && assumed.get(position).type().equals(type)) {
      replaced.addFirst(Map.entry(assumed.remove(position).variable(), whole));
      assumed.addAll(position, fields);
    } else {
      assumed.addAll(fields);
      assume("q", Equality.of(type, new Term.Convert(bare, type), whole));
    }
  }

  /**
   * Gives the assumptions new variables, and extends the substitution by those and by the patterns.
   */
  List<Binder> close(Substitution substitution) {
    Substitution patterns = new Substitution();
    replaced.forEach(entry -> patterns.put(entry.getKey(), patterns.apply(entry.getValue())));
    List<Binder> fresh = new ArrayList<>();
    for (Binder binder : assumed) {
      fresh.add(substitution.rename(new Binder(binder.variable(), patterns.apply(binder.type()))));
    }
    replaced.forEach(
        entry -> substitution.put(entry.getKey(), substitution.apply(entry.getValue())));
    return fresh;
  }
}
