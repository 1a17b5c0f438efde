package dev.totum.kernel.domain;

import dev.totum.kernel.core.Binder;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.core.Variable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/** Replaces variables in terms that bind none: no control terms, and no lambdas. */
final class Substitution {
  private final Map<Variable, Term> replacements;

  Substitution() {
    this(Map.of());
  }

  Substitution(Map<Variable, Term> replacements) {
    this.replacements = new HashMap<>(replacements);
  }

  Substitution copy() {
    return new Substitution(replacements);
  }

  void put(Variable variable, Term term) {
    replacements.put(variable, term);
  }

  /** Gives a new binder, whose variable replaces this one from now on. */
  Binder rename(Binder binder) {
    Binder fresh = Binder.of(binder.variable().name(), apply(binder.type()));
    put(binder.variable(), fresh.use());
    return fresh;
  }

  List<Binder> rename(List<Binder> binders) {
    List<Binder> fresh = new ArrayList<>();
    binders.forEach(binder -> fresh.add(rename(binder)));
    return fresh;
  }

  List<Term> apply(List<Term> terms) {
    return terms.stream().map(this::apply).toList();
  }

  Term apply(Term term) {
    return switch (term) {
      case Term.Local local -> replacements.getOrDefault(local.variable(), local);
      case Term.Pi pi -> {
        Substitution inside = copy();
        List<Binder> parameters = inside.rename(pi.parameters());
        yield new Term.Pi(parameters, inside.apply(pi.result()));
      }
      default -> withParts(term, this::apply);
    };
  }

  /** The same form around other parts, which are asked for in their order of evaluation. */
  static Term withParts(Term term, UnaryOperator<Term> change) {
    UnaryOperator<List<Term>> all = terms -> terms.stream().map(change).toList();
    return switch (term) {
      case Term.Universe universe -> term;
      case Term.ScalarType scalar -> term;
      case Term.Literal literal -> term;
      case Term.NamedType(var name, var arguments) ->
          new Term.NamedType(name, all.apply(arguments));
      case Term.Null(var type, var span) -> new Term.Null(change.apply(type), span);
      case Term.Apply(var function, var arguments, var span) ->
          new Term.Apply(change.apply(function), all.apply(arguments), span);
      case Term.Call(var function, var arguments, var span) ->
          new Term.Call(function, all.apply(arguments), span);
      case Term.Construct(var constructor, var parameters, var fields, var span) ->
          new Term.Construct(constructor, all.apply(parameters), all.apply(fields), span);
      case Term.Field(var value, var constructor, var index) ->
          new Term.Field(change.apply(value), constructor, index);
      case Term.Operate(var operator, var operands, var type) ->
          new Term.Operate(operator, all.apply(operands), change.apply(type));
      case Term.Convert(var value, var type) ->
          new Term.Convert(change.apply(value), change.apply(type));
      case Term.Downcast(var value, var type, var span) ->
          new Term.Downcast(change.apply(value), change.apply(type), span);
      default ->
          throw new IllegalArgumentException(
              term.getClass().getSimpleName() + " has no parts that are plain values");
    };
  }
}
