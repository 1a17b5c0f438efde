package dev.totum.kernel.termination;

import dev.totum.kernel.arithmetic.Formula;
import dev.totum.kernel.arithmetic.Linear;
import dev.totum.kernel.arithmetic.Range;
import dev.totum.kernel.arithmetic.Unknown;
import dev.totum.kernel.problem.TerminationProblem;
import dev.totum.kernel.problem.TerminationProblem.Extreme;
import dev.totum.kernel.symbolic.Head;
import dev.totum.kernel.symbolic.Meaning;
import dev.totum.kernel.symbolic.Norm;
import dev.totum.kernel.symbolic.State;
import dev.totum.kernel.symbolic.Symbols;
import dev.totum.kernel.symbolic.Transition;
import dev.totum.kernel.symbolic.Types;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the values at which arithmetic on a cycle wraps around. No verdict depends on it. */
record Overflows(Symbols symbols) {
  Optional<TerminationProblem> find(TerminationProblem problem, List<Transition> cycle) {
    for (Transition transition : cycle.reversed()) {
      State state = transition.state().fork();
      Head head = transition.source();
      List<Linear> guards = head.guards(state);
      List<Unknown> tested = guards.stream().flatMap(guard -> guard.unknowns().stream()).toList();
      // A variable that no test mentions, such as a running total, may wrap without harm.
      List<Linear> changed = new ArrayList<>();
      for (int i = 0; i < transition.arguments().size(); i++) {
        if (Types.isIntegral(transition.target().parameters().get(i).type())) {
          Linear before = state.quantity(transition.target().parameters().get(i), Norm.VALUE);
          Linear after = state.quantity(transition.arguments().get(i), Norm.VALUE);
          changed.add(tested.containsAll(before.unknowns()) ? 0 : changed.size(), after);
        }
      }
      for (Unknown unknown :
          state.neighbours(Stream.concat(changed.stream(), guards.stream()).toList())) {
        if (symbols.meaning(unknown) instanceof Meaning.Result result
            && result.operation() == Meaning.Operation.WRAP) {
          Optional<TerminationProblem> found = describe(problem, transition, state, result);
          if (found.isPresent()) {
            return found;
          }
        }
      }
    }
    return Optional.empty();
  }

  private Optional<TerminationProblem> describe(
      TerminationProblem problem, Transition transition, State path, Meaning.Result wrap) {
    Linear exact = wrap.operands().getFirst();
    Range range = wrap.range();
    for (boolean upwards : List.of(true, false)) {
      BigInteger end = Objects.requireNonNull(upwards ? range.greatest() : range.least());
      State state = path.fork();

      Formula beyond =
          upwards ? Formula.less(Linear.of(end), exact) : Formula.less(exact, Linear.of(end));
      if (!state.implies(beyond.not())) {
        state.assume(beyond);
        List<Extreme> extremes = extremes(transition.source(), path, state, exact);
        return Optional.of(
            new TerminationProblem.Overflow(
                problem.span(), problem.function(), end, upwards, extremes));
      }
    }
    return Optional.empty();
  }

  /** The named numbers that the overflow confines. */
  private List<Extreme> extremes(Head head, State path, State overflowing, Linear exact) {
    List<Extreme> extremes = new ArrayList<>();
    for (Unknown unknown : overflowing.neighbours(List.of(exact))) {
      Linear number = Linear.of(unknown);
      if (head.canExpress(number)
          && symbols.meaning(unknown) instanceof Meaning.Quantity quantity) {
        String name = quantity.symbol().name(symbols.program());
        Range usual = path.bounds(number);
        Range confined = overflowing.bounds(number);
        if (!name.isEmpty() && quantity.norm() != Norm.SIZE && !confined.contains(usual)) {
          boolean high = !Objects.equals(confined.least(), usual.least());
          extremes.add(
              new Extreme(
                  name,
                  quantity.norm() == Norm.LENGTH,
                  confined.onlyValue().isPresent()
                      ? confined
                      : high
                          ? new Range(confined.least(), null)
                          : new Range(null, confined.greatest())));
        }
      }
    }
    return extremes;
  }
}
