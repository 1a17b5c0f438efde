package dev.totum.kernel.effect;

import dev.totum.kernel.core.Binder;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.core.Terms;
import dev.totum.kernel.core.Variable;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Finds the variables that a term uses and does not bind. */
public final class FreeVariables {
  private FreeVariables() {}

  public static Set<Variable> of(Term term) {
    Set<Variable> used = new LinkedHashSet<>();
    List<Binder> bound = new ArrayList<>();
    Terms.forEach(
        term,
        part -> {
          if (part instanceof Term.Local local) {
            used.add(local.variable());
          }
          bound.addAll(boundBy(part));
        });
    bound.forEach(binder -> used.remove(binder.variable()));
    return used;
  }

  /** What the term itself binds, leaving its subterms aside. */
  public static List<Binder> boundBy(Term term) {
    return switch (term) {
      case Term.Lambda lambda -> lambda.parameters();
      case Term.Let let -> List.of(let.binder());
      case Term.Match match ->
          match.branches().stream().flatMap(branch -> branch.fields().stream()).toList();
      case Term.Join join -> join.parameters();
      case Term.Loop loop -> loop.parameters();
      case Term.Each each ->
          Stream.concat(Stream.of(each.element()), each.parameters().stream()).toList();
      case Term.Try attempt -> attempt.catches().stream().map(Term.Catch::exception).toList();
      default -> List.of();
    };
  }
}
