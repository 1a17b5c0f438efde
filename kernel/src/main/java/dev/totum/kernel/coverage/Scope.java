package dev.totum.kernel.coverage;

import dev.totum.kernel.core.Binder;
import dev.totum.kernel.core.Program;
import dev.totum.kernel.core.Span;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.core.Variable;
import dev.totum.kernel.problem.CoverageProblem.Owner;
import dev.totum.kernel.typing.Findings;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** What the walk of one function shares, and where exceptions go from the place that it is at. */
record Scope(
    Program program,
    Findings findings,
    Circuit circuit,
    Knowledge knowledge,
    Hazards hazards,
    Carried carried,
    Map<Variable, Bound> variables,
    Map<Symbol, Raising.Handler> caught,
    Raising raising) {
  record Bound(Symbol value, Term type) {}

  Scope with(Raising other) {
    return new Scope(
        program, findings, circuit, knowledge, hazards, carried, variables, caught, other);
  }

  Scope inside(Term.Lambda lambda) {
    Raising own =
        new Raising(new Owner(raising.owner().function(), true), lambda.raises(), List.of());
    // What was caught outside, a lambda throws anew.
    return new Scope(
        program, findings, circuit, knowledge, hazards, carried, variables, new HashMap<>(), own);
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

  void raise(Raising.Raise raise) {
    raising.raise(raise, program, hazards);
  }
}
