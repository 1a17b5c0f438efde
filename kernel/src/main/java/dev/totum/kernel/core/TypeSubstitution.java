package dev.totum.kernel.core;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Fills in the parameters of a simple type: one made of variables, named types and arrows, as all
 * of Java's are. A type that computes needs evaluation instead.
 */
public record TypeSubstitution(Map<Variable, Term> replacements) {
  /** Pairs parameters with arguments, for as far as both go. */
  public static TypeSubstitution of(List<Binder> parameters, List<Term> arguments) {
    Map<Variable, Term> replacements = new HashMap<>();
    for (int i = 0; i < Math.min(parameters.size(), arguments.size()); i++) {
      replacements.put(parameters.get(i).variable(), arguments.get(i));
    }
    return new TypeSubstitution(replacements);
  }

  public Term apply(Term type) {
    return switch (type) {
      case Term.Local local -> replacements.getOrDefault(local.variable(), local);
      case Term.NamedType named -> new Term.NamedType(named.name(), apply(named.arguments()));
      case Term.Pi pi ->
          new Term.Pi(
              pi.parameters().stream().map(p -> new Binder(p.variable(), apply(p.type()))).toList(),
              apply(pi.result()));
      default -> type;
    };
  }

  public List<Term> apply(List<Term> types) {
    return types.stream().map(this::apply).toList();
  }
}
