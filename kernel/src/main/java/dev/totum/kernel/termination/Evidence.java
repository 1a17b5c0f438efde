package dev.totum.kernel.termination;

import dev.totum.kernel.arithmetic.Linear;
import dev.totum.kernel.arithmetic.Region;
import dev.totum.kernel.core.Binder;
import dev.totum.kernel.problem.TerminationProblem;
import dev.totum.kernel.problem.TerminationProblem.Change;
import dev.totum.kernel.problem.TerminationProblem.Part;
import dev.totum.kernel.problem.TerminationProblem.Relation;
import dev.totum.kernel.problem.TerminationProblem.Step;
import dev.totum.kernel.symbolic.State;
import dev.totum.kernel.symbolic.Symbol;
import dev.totum.kernel.symbolic.Value;
import java.util.ArrayList;
import java.util.List;

/** Describes a cycle that may not end, in terms of whole parameters. No verdict depends on it. */
final class Evidence {
  private Evidence() {}

  static TerminationProblem of(List<Transition> cycle) {
    Transition blamed = cycle.getLast();
    return new TerminationProblem.NothingDecreases(
        blamed.span(), cycle.stream().map(Evidence::step).toList(), parts(blamed));
  }

  private static Step step(Transition transition) {
    List<Change> changes = new ArrayList<>();
    List<Binder> binders = transition.target().binders();
    for (int i = 0; i < binders.size(); i++) {
      if (!binders.get(i).bindsType()) {
        changes.add(change(transition, i));
      }
    }
    return new Step(
        transition.source().name(), transition.target().name(), transition.span(), changes);
  }

  /** Compares an argument with the parameter that it is most closely related to. */
  private static Change change(Transition transition, int index) {
    String name = transition.target().binders().get(index).variable().name();
    Value argument = transition.arguments().get(index);
    Head source = transition.source();
    Change best = new Change(name, Relation.UNKNOWN, "");
    for (int i = 0; i < source.parameters().size(); i++) {
      Relation relation = compare(argument, source.parameters().get(i), transition.state());
      String other = source.binders().get(i).variable().name();
      int order = relation.compareTo(best.relation());
      if (order < 0 || (order == 0 && other.equals(name))) {
        best = new Change(name, relation, other);
      }
    }
    return best;
  }

  private static Relation compare(Value value, Symbol parameter, State state) {
    if (value.equals(parameter)) {
      return Relation.IDENTICAL;
    }
    Linear before = state.size(parameter);
    Linear after = state.size(value);
    if (before.isConstant()) {
      return Relation.UNKNOWN;
    }
    Region known = state.region(List.of(before, after));
    if (known.hasAtMost(after.plus(1), before)) {
      return after.isConstant() && !(value instanceof Value.Built)
          ? Relation.UNKNOWN
          : Relation.SMALLER;
    }
    if (known.hasAtMost(after, before)) {
      return known.hasAtMost(before, after)
          ? Relation.SAME_SIZE
          : after.isConstant() ? Relation.UNKNOWN : Relation.NO_LARGER;
    }
    return known.hasAtMost(before.plus(1), after) ? Relation.LARGER : Relation.UNKNOWN;
  }

  /** The variables in scope that hold a proper part of a parameter. */
  private static List<Part> parts(Transition transition) {
    Head source = transition.source();
    List<Part> parts = new ArrayList<>();
    transition
        .state()
        .namedValues()
        .forEach(
            (name, value) -> {
              if (value instanceof Symbol symbol
                  && symbol.part() != null
                  && !transition.state().size(symbol).isConstant()) {
                int index = source.parameters().indexOf(symbol.root());
                if (index >= 0) {
                  parts.add(new Part(name, source.binders().get(index).variable().name()));
                }
              }
            });
    return parts;
  }
}
