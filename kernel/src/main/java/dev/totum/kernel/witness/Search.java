package dev.totum.kernel.witness;

import dev.totum.kernel.core.Binder;
import dev.totum.kernel.core.Declaration;
import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Span;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.core.Terms;
import dev.totum.kernel.core.TypeSubstitution;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Tries the inputs of one function, cheapest first, for as long as its steps last. */
final class Search {
  /** Most loops show within a few rounds. */
  private static final int SHORT_RUN = 1_000;

  /** The first few inputs that outlast a short run get a long one. */
  private static final int LONG_RUN = 20_000;

  private static final int LONG_RUNS = 4;

  /** What making an input and its variations costs, in steps. */
  private static final int OVERHEAD = 60;

  private static final int MOST_RESTARTS = 12;

  private record Candidate(int cost, int order, List<Input> inputs) {}

  private final Setting setting;
  private final Declaration.Function function;
  private final Set<Name> group;
  private final Choices choices;
  private final Set<List<Input>> seen = new HashSet<>();
  private final Queue<Candidate> pending =
      new PriorityQueue<>(
          Comparator.comparingInt(Candidate::cost).thenComparingInt(Candidate::order));
  final List<Witness> found = new ArrayList<>();
  private long steps;
  private int longRuns = LONG_RUNS;
  private boolean writable;

  /** The first function that a run could not follow. */
  Optional<Name> obstacle = Optional.empty();

  /** What the last run was given. */
  private List<Input.Made> made = List.of();

  Search(Setting setting, Declaration.Function function, long steps) {
    this.setting = setting;
    this.function = function;
    this.steps = steps;
    List<List<Name>> groups = setting.groupsFrom(function.name());
    group = Set.copyOf(groups.getLast());
    List<Declaration.Function> reached =
        groups.reversed().stream()
            .flatMap(List::stream)
            .map(setting.program::callable)
            .filter(Declaration.Function.class::isInstance)
            .map(Declaration.Function.class::cast)
            .toList();
    choices = new Choices(setting, new Constants(reached));
    List<Binder> generic = function.parameters().stream().filter(Binder::bindsType).toList();
    List<Term> types =
        TypeSubstitution.of(generic, Collections.nCopies(generic.size(), Choices.INTEGER))
            .apply(
                Terms.types(function.parameters().stream().filter(p -> !p.bindsType()).toList()));
    List<Input> simplest =
        types.stream().flatMap(type -> Input.of(type, 0, choices).stream()).toList();
    if (!function.constant()
        && setting.host.takesIntegers(function.name())
        && Preconditions.areTestable(function)
        && simplest.size() == types.size()) {
      offer(simplest);
    }
  }

  /** Goes on from where the last question left off. */
  Optional<Witness> through(Span place) {
    Optional<Witness> witness = found.stream().filter(w -> w.repeats(place)).findFirst();
    while (witness.isEmpty() && steps > 0 && !pending.isEmpty()) {
      List<Input> inputs = pending.remove().inputs();
      steps -= OVERHEAD;
      Optional<Witness> endless = examine(inputs);
      endless.ifPresent(found::add);
      witness = endless.filter(w -> w.repeats(place));
      Input.variations(inputs, made, choices).forEach(this::offer);
    }
    return witness;
  }

  private void offer(List<Input> inputs) {
    steps -= inputs.stream().mapToInt(Input::size).sum();
    if (seen.add(inputs)) {
      int cost = inputs.stream().mapToInt(input -> input.cost(choices)).sum();
      pending.add(new Candidate(cost, seen.size(), inputs));
    }
  }

  /** An exact repetition is the easiest to read, so it is looked for first. */
  private Optional<Witness> examine(List<Input> inputs) {
    writable = false;
    Optional<Stop> stop = run(inputs, SHORT_RUN, null);
    if (stop.orElse(null) instanceof Stop.Fixed) {
      writable = true;
      stop = run(inputs, SHORT_RUN, null);
    }
    if (stop.orElse(null) instanceof Stop.OutOfFuel) {
      List<Input.Made> exact = made;
      Widening widening = new Widening();
      stop = runForgetting(inputs, SHORT_RUN, widening);
      if (stop.orElse(null) instanceof Stop.OutOfFuel && longRuns-- > 0) {
        stop = runForgetting(inputs, LONG_RUN, widening);
      }
      made = exact;
    }
    return stop.orElse(null) instanceof Stop.Found success
        ? Optional.of(success.witness)
        : Optional.empty();
  }

  private Optional<Stop> runForgetting(List<Input> inputs, int length, Widening widening) {
    Optional<Stop> stop = run(inputs, length, widening);
    for (int i = 0; i < MOST_RESTARTS && stop.orElse(null) instanceof Stop.Needs needs; i++) {
      widening.keepMore(needs.place);
      stop = run(inputs, length, widening);
    }
    return stop;
  }

  /** Empty if the function returns. A witness must hold with assertions on, and with them off. */
  private Optional<Stop> run(List<Input> inputs, int length, @Nullable Widening widening) {
    Run checking = new Run(setting, group, length, widening, true);
    Optional<Stop> stop = run(inputs, checking);
    return stop.orElse(null) instanceof Stop.Found && checking.builtins.askedForAssertions
        ? run(inputs, new Run(setting, group, length, widening, false))
        : stop;
  }

  private Optional<Stop> run(List<Input> inputs, Run run) {
    made = List.of();
    try {
      List<Input.Made> given = inputs.stream().map(i -> i.make(choices, run, writable)).toList();
      if (!new Preconditions(setting.program, run).hold(function, Input.values(given))) {
        throw new Stop.Unsure();
      }
      made = given;
      run.call(function.name(), Input.values(made), Span.NONE);
      return Optional.empty();
    } catch (Stop stop) {
      if (stop instanceof Stop.Unsure unsure) {
        obstacle = obstacle.or(() -> unsure.obstacle);
      }
      return Optional.of(stop);
    } finally {
      steps -= run.fuel.spent();
    }
  }
}
