package dev.totum.kernel.text.syntax;

import dev.totum.kernel.core.Span;
import dev.totum.kernel.text.syntax.Definition.Clause;
import java.util.ArrayList;
import java.util.List;

/** Gives the clauses of one function the same number of patterns, by eta expansion. */
final class Arities {
  private Arities() {}

  static List<Clause> levelled(List<Clause> clauses) {
    int arity = clauses.stream().mapToInt(clause -> clause.patterns().size()).max().orElse(0);
    return clauses.stream().map(clause -> expanded(clause, arity)).toList();
  }

  private static Clause expanded(Clause clause, int arity) {
    List<Pattern> patterns = new ArrayList<>(clause.patterns());
    Expression body = clause.body();
    while (patterns.size() < arity) {
      Span span = body.span();
      if (body instanceof Expression.Abstraction lambda) {
        patterns.add(new Pattern.Named(lambda.name(), List.of(), span));
        body = lambda.body();
      } else {
        // No text can spell this name, so it captures nothing.
        String name = "argument " + (patterns.size() + 1);
        patterns.add(new Pattern.Named(name, List.of(), span));
        body = Expression.applied(body, List.of(new Expression.Identifier(name, span)), span);
      }
    }
    return new Clause(patterns, body, clause.span());
  }
}
