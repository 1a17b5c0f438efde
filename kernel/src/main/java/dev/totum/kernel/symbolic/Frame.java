package dev.totum.kernel.symbolic;

import dev.totum.kernel.arithmetic.Formula;
import dev.totum.kernel.arithmetic.Linear;
import dev.totum.kernel.core.Name;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** One call as seen from one state, in which probes have values. */
public final class Frame {
  private final State state;
  private final Trail<Write> before;
  private final List<? extends Value> arguments;
  private final List<? extends Value> outputs;
  private final Map<Probe, Linear> values = new HashMap<>();

  Frame(
      State state,
      Trail<Write> before,
      List<? extends Value> arguments,
      List<? extends Value> outputs) {
    this.state = state;
    this.before = before;
    this.arguments = arguments;
    this.outputs = outputs;
  }

  /** The call as seen from inside, by a path that started at the head. */
  public static Frame inside(Head head, State state, List<? extends Value> outputs) {
    return new Frame(state, head.start().writes, head.parameters(), outputs);
  }

  public State state() {
    return state;
  }

  public Linear value(Probe.Sum sum) {
    Linear value = Linear.ZERO;
    for (Probe probe : sum.added()) {
      value = value.plus(value(probe));
    }
    for (Probe probe : sum.subtracted()) {
      value = value.minus(value(probe));
    }
    return value;
  }

  private Linear value(Probe probe) {
    return values.computeIfAbsent(
        probe,
        key -> {
          Value value =
              (probe.place() == Probe.Place.OUTPUT ? outputs : arguments).get(probe.index());
          for (Probe.Step step : probe.path()) {
            value = state.project(value, step.constructor(), step.index());
          }
          return new Quantities(state, probe.place() == Probe.Place.BEFORE ? before : state.writes)
              .of(value, probe.norm());
        });
  }

  /** Assumes that one of the outcomes came about, and gives what each of them adds to that. */
  List<State.Possibility> assumeOneOf(List<Summary.Outcome> all) {
    List<Summary.Outcome> outcomes = all.stream().filter(this::fitsArguments).toList();
    Map<Probe.Sum, BigInteger> common =
        outcomes.isEmpty()
            ? Map.of()
            : outcomes.stream().reduce(Summary.Outcome::or).orElseThrow().bounds();
    state.assume(formula(common, Map.of()));
    List<State.Possibility> possibilities =
        outcomes.stream()
            .map(
                outcome ->
                    new State.Possibility(outcome.constructor(), formula(outcome.bounds(), common)))
            .toList();
    state.assume(Formula.any(possibilities.stream().map(State.Possibility::formula).toList()));
    return possibilities;
  }

  private boolean fitsArguments(Summary.Outcome outcome) {
    return outcome.shapes().entrySet().stream()
        .allMatch(
            shape -> {
              Name known = state.constructorOf(arguments.get(shape.getKey()));
              return known == null || known.equals(shape.getValue());
            });
  }

  private Formula formula(Map<Probe.Sum, BigInteger> bounds, Map<Probe.Sum, BigInteger> known) {
    Set<Formula> parts = new LinkedHashSet<>();
    state.symbols.budget().spend(bounds.size());
    state
        .symbols
        .essential(bounds, known)
        .forEach(
            (sum, most) ->
                parts.add(Formula.atMost(state.simplified(value(sum)), Linear.of(most))));
    return Formula.all(List.copyOf(parts));
  }
}
