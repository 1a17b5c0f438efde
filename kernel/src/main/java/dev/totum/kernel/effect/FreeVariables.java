package dev.totum.kernel.effect;

import dev.totum.kernel.core.Binder;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.core.Terms;
import dev.totum.kernel.core.Variable;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Finds the variables that a term uses and does not bind. */
final class FreeVariables {
  private FreeVariables() {}

  static Set<Variable> of(Term term) {
    Set<Variable> used = new LinkedHashSet<>();
    List<Binder> bound = new ArrayList<>();
    Terms.forEach(
        term,
        part -> {
          switch (part) {
            case Term.Local local -> used.add(local.variable());
            case Term.Lambda lambda -> bound.addAll(lambda.parameters());
            case Term.Let let -> bound.add(let.binder());
            case Term.Match match ->
                match.branches().forEach(branch -> bound.addAll(branch.fields()));
            case Term.Join join -> bound.addAll(join.parameters());
            case Term.Loop loop -> bound.addAll(loop.parameters());
            case Term.Each each -> {
              bound.add(each.element());
              bound.addAll(each.parameters());
            }
            case Term.Try attempt ->
                attempt.catches().forEach(handler -> bound.add(handler.exception()));
            default -> {}
          }
        });
    bound.forEach(binder -> used.remove(binder.variable()));
    return used;
  }
}
