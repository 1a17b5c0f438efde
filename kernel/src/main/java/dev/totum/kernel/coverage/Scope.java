package dev.totum.kernel.coverage;

import dev.totum.kernel.core.Binder;
import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Program;
import dev.totum.kernel.core.Span;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.core.Variable;
import dev.totum.kernel.problem.CoverageProblem.Owner;
import dev.totum.kernel.typing.Findings;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** What the walk of one function shares, and the function or lambda that it is in just now. */
record Scope(
    Program program,
    Findings findings,
    Circuit circuit,
    Knowledge knowledge,
    Hazards hazards,
    Map<Variable, Bound> variables,
    Owner owner,
    List<Name> raises) {
  record Bound(Symbol value, Term type) {}

  Scope inside(Term.Lambda lambda) {
    return new Scope(
        program,
        findings,
        circuit,
        knowledge,
        hazards,
        variables,
        new Owner(owner.function(), true),
        lambda.raises());
  }

  void bind(Binder binder, Symbol value) {
    if (value instanceof Symbol.Unknown unknown && unknown.name.isEmpty()) {
      unknown.name = binder.variable().name();
    }
    variables.put(binder.variable(), new Bound(value, binder.type()));
  }

  void bindUnknown(List<Binder> binders) {
    binders.forEach(binder -> bind(binder, new Symbol.Unknown(binder.type(), Span.NONE)));
  }

  Bound find(Variable variable) {
    return Objects.requireNonNull(variables.get(variable));
  }

  boolean declares(Name exception) {
    return raises.contains(exception)
        || (!raises.isEmpty()
            && program.type(exception).supertypes().stream().anyMatch(raises::contains));
  }
}
