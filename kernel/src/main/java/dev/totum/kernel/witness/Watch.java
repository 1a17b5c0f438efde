package dev.totum.kernel.witness;

import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Span;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.core.Variable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Notices when a run is where it was before. A call that is made again while it is still waiting,
 * or a loop that starts a round as it started an earlier one, will do so for ever: the pictures
 * hold all that the steps between could read.
 */
final class Watch {
  private final Heap heap;
  private final @Nullable Widening widening;
  private final List<Witness.Call> calls = new ArrayList<>();
  private final List<Span> places = new ArrayList<>();

  /** For each of the calls, how many places lead up to it. */
  private final Map<Witness.Call, Integer> waiting = new HashMap<>();

  /** How many reasons there are why Java might not go on for ever from here. */
  int doubts;

  Watch(Heap heap, @Nullable Widening widening) {
    this.heap = heap;
    this.widening = widening;
  }

  int depth() {
    return places.size();
  }

  void pass(Span call) {
    places.add(call);
  }

  void passBack() {
    places.removeLast();
  }

  /** May replace arguments by what stands for them. */
  void enter(Name function, List<Variable> parameters, List<Object> arguments) {
    Optional<List<Picture>> before =
        calls.reversed().stream()
            .filter(call -> call.function().equals(function))
            .findFirst()
            .map(Witness.Call::arguments);
    Witness.Call call = new Witness.Call(function, settle(parameters, arguments, before));
    calls.add(call);
    Integer since = waiting.putIfAbsent(call, places.size());
    if (since != null) {
      report(
          new Witness.Recursion(
              List.copyOf(calls), Set.copyOf(places.subList(since, places.size()))));
    }
  }

  void leave() {
    waiting.remove(calls.removeLast());
  }

  /** The rounds of one loop, from when it is entered until it is left. */
  final class Rounds {
    private final Term.Loop loop;
    private final List<Variable> variables;
    private final Map<List<Picture>, Integer> seen = new HashMap<>();
    private Optional<List<Picture>> last = Optional.empty();

    /** The variables are the loop's parameters, and then all others that it reads. */
    Rounds(Term.Loop loop, List<Variable> variables) {
      this.loop = loop;
      this.variables = variables;
    }

    void begin(Map<Variable, Object> frame) {
      List<Object> values = new ArrayList<>();
      variables.forEach(variable -> values.add(frame.getOrDefault(variable, Values.Nothing.VOID)));
      List<Picture> state = settle(variables, values, last);
      for (int i = 0; i < variables.size(); i++) {
        frame.put(variables.get(i), values.get(i));
      }
      last = Optional.of(state);
      Integer since = seen.putIfAbsent(state, seen.size());
      if (since != null) {
        List<Witness.Binding> shown =
            IntStream.range(0, state.size())
                .filter(i -> i < loop.parameters().size() || heap.version(values.get(i)) > 0)
                .mapToObj(i -> new Witness.Binding(variables.get(i).name(), state.get(i)))
                .toList();
        report(new Witness.Loop(calls.getFirst(), loop.span(), shown, seen.size() - since));
      }
    }
  }

  private List<Picture> settle(
      List<Variable> variables, List<Object> values, Optional<List<Picture>> before) {
    List<Picture> now = heap.picture(values);
    if (widening == null || before.isEmpty() || before.get().equals(now)) {
      return now;
    }
    for (int i = 0; i < values.size(); i++) {
      Widening.Place place = new Widening.Place(variables.get(i), List.of());
      values.set(i, widening.widen(values.get(i), now.get(i), before.get().get(i), place, heap));
    }
    return heap.picture(values);
  }

  private void report(Witness witness) {
    throw doubts > 0 ? new Stop.Unsure() : new Stop.Found(witness);
  }
}
