package dev.totum.kernel.termination;

import dev.totum.kernel.arithmetic.Formula;
import dev.totum.kernel.arithmetic.Linear;
import dev.totum.kernel.arithmetic.Region;
import dev.totum.kernel.arithmetic.Unknown;
import dev.totum.kernel.core.Binder;
import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Scalar;
import dev.totum.kernel.core.Span;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.problem.TerminationProblem;
import dev.totum.kernel.problem.TerminationProblem.Aspect;
import dev.totum.kernel.problem.TerminationProblem.Change;
import dev.totum.kernel.problem.TerminationProblem.Part;
import dev.totum.kernel.problem.TerminationProblem.Relation;
import dev.totum.kernel.problem.TerminationProblem.Step;
import dev.totum.kernel.symbolic.Head;
import dev.totum.kernel.symbolic.Meaning;
import dev.totum.kernel.symbolic.Norm;
import dev.totum.kernel.symbolic.State;
import dev.totum.kernel.symbolic.Symbol;
import dev.totum.kernel.symbolic.Symbols;
import dev.totum.kernel.symbolic.Transition;
import dev.totum.kernel.symbolic.Value;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Describes a cycle that may not end, in terms of whole variables. No verdict depends on it. */
record Evidence(Symbols symbols) {
  TerminationProblem ofRecursion(List<Transition> cycle) {
    Transition blamed = cycle.getLast();
    List<Step> steps = new ArrayList<>();
    for (Transition call : cycle) {
      steps.add(new Step(call.source().name(), call.target().name(), call.span(), changes(call)));
    }
    return new TerminationProblem.NothingDecreases(
        blamed.span(), steps, parts(blamed), resized(cycle));
  }

  TerminationProblem ofLoop(Name function, Span span, List<Transition> cycle) {
    Transition blamed = cycle.getLast();
    List<Change> changes =
        changes(blamed).stream().filter(change -> !change.parameter().isEmpty()).toList();
    return new TerminationProblem.EndlessLoop(
        span, function, blamed.span(), changes, resized(cycle));
  }

  private List<Change> changes(Transition transition) {
    List<Binder> binders = transition.target().binders();
    return IntStream.range(0, binders.size())
        .filter(i -> !binders.get(i).bindsType())
        .mapToObj(i -> change(transition, i))
        .toList();
  }

  /** Compares an argument with the parameter that it is most closely related to. */
  private Change change(Transition transition, int index) {
    Binder binder = transition.target().binders().get(index);
    String name = binder.variable().name();
    Value argument = transition.arguments().get(index);
    Head source = transition.source();
    Aspect aspect = aspect(transition.target().parameters().get(index), transition);
    Change best = new Change(name, aspect, Relation.UNKNOWN, "");
    for (int i = 0; i < source.parameters().size(); i++) {
      Symbol parameter = source.parameters().get(i);
      String other = source.binders().get(i).variable().name();
      boolean own = other.equals(name);
      if (argument.equals(parameter) || aspect(parameter, transition) == aspect) {
        Relation relation = compare(argument, parameter, aspect, transition);
        int order = relation.compareTo(best.relation());
        if (own
            && aspect == Aspect.VALUE
            && (relation != Relation.UNKNOWN || !source.parameters().contains(argument))) {
          return new Change(name, aspect, relation, other);
        }
        if (order < 0 || (order == 0 && own)) {
          best = new Change(name, aspect, relation, other);
        }
      }
    }
    return best;
  }

  private Aspect aspect(Symbol parameter, Transition transition) {
    Head head = transition.source();
    if (parameter.type() instanceof Term.ScalarType(var scalar)) {
      return scalar == Scalar.FLOAT || scalar == Scalar.DOUBLE
          ? Aspect.FLOATING
          : scalar.isIntegral() ? Aspect.VALUE : Aspect.NONE;
    }
    for (Norm norm :
        symbols.types().isOpaque(parameter.type())
            ? List.of(Norm.LENGTH, Norm.VALUE)
            : List.<Norm>of()) {
      if (parameter.wasInspected(norm)
          && isTested(head.start().quantity(parameter, norm), transition)) {
        return norm == Norm.LENGTH ? Aspect.LENGTH : Aspect.VALUE;
      }
    }
    return head.start().size(parameter).isConstant() ? Aspect.NONE : Aspect.SIZE;
  }

  private static boolean isTested(Linear quantity, Transition transition) {
    return transition.source().guards(transition.state()).stream()
        .anyMatch(guard -> guard.unknowns().containsAll(quantity.unknowns()));
  }

  private static Relation compare(
      Value value, Symbol parameter, Aspect aspect, Transition transition) {
    if (value.equals(parameter)) {
      return Relation.IDENTICAL;
    }
    Norm norm =
        switch (aspect) {
          case SIZE -> Norm.SIZE;
          case LENGTH -> Norm.LENGTH;
          case VALUE -> Norm.VALUE;
          case FLOATING, NONE -> null;
        };
    if (norm == null) {
      return Relation.UNKNOWN;
    }
    State state = transition.state().fork();
    Linear before = transition.source().start().quantity(parameter, norm);
    Linear after = state.quantity(value, norm);
    Region known = state.region(List.of(after, before));
    if (known.hasAtMost(after.plus(1), before)) {
      return Relation.SMALLER;
    }
    if (known.hasAtMost(before.plus(1), after)) {
      return Relation.LARGER;
    }
    if (known.hasAtMost(after, before)) {
      return known.hasAtMost(before, after)
          ? Relation.SAME_SIZE
          : after.isConstant() ? Relation.UNKNOWN : Relation.NO_LARGER;
    }
    if (norm == Norm.SIZE && value instanceof Symbol && !state.size(parameter).equals(before)) {
      return Relation.OVERWRITTEN;
    }
    return norm == Norm.VALUE && known.hasAtMost(before, after)
        ? Relation.NO_SMALLER
        : Relation.UNKNOWN;
  }

  /** The containers whose length a test on the cycle looks at, and which may grow on the way. */
  private List<String> resized(List<Transition> cycle) {
    Set<String> names = new LinkedHashSet<>();
    for (Transition transition : cycle) {
      State state = transition.state().fork();
      for (Linear guard : transition.source().guards(state)) {
        for (Unknown unknown : guard.unknowns()) {
          if (transition.source().varies(Linear.of(unknown))
              && symbols.meaning(unknown)
                  instanceof Meaning.Quantity(var symbol, var norm, var since)
              && norm == Norm.LENGTH
              && !state.implies(Formula.atMost(state.quantity(symbol, norm), Linear.of(unknown)))) {
            names.add(symbol.name(symbols.program()));
          }
        }
      }
    }
    names.remove("");
    return List.copyOf(names);
  }

  /** The variables in scope that hold a proper part of a parameter. */
  private static List<Part> parts(Transition transition) {
    Head source = transition.source();
    List<Part> parts = new ArrayList<>();
    State state = transition.state().fork();
    state
        .namedValues()
        .forEach(
            (name, value) -> {
              if (value instanceof Symbol symbol
                  && symbol.part() != null
                  && !state.size(symbol).isConstant()) {
                int index = source.parameters().indexOf(symbol.root());
                if (index >= 0) {
                  parts.add(new Part(name, source.binders().get(index).variable().name()));
                }
              }
            });
    return parts;
  }
}
