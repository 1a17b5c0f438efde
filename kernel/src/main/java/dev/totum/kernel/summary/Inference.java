package dev.totum.kernel.summary;

import dev.totum.kernel.arithmetic.Formula;
import dev.totum.kernel.arithmetic.Linear;
import dev.totum.kernel.core.Binder;
import dev.totum.kernel.core.Declaration;
import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.core.Terms;
import dev.totum.kernel.core.Variable;
import dev.totum.kernel.effect.Effects;
import dev.totum.kernel.symbolic.Callbacks;
import dev.totum.kernel.symbolic.Executor;
import dev.totum.kernel.symbolic.Frame;
import dev.totum.kernel.symbolic.Head;
import dev.totum.kernel.symbolic.Probe;
import dev.totum.kernel.symbolic.ResultCases;
import dev.totum.kernel.symbolic.State;
import dev.totum.kernel.symbolic.Summary;
import dev.totum.kernel.symbolic.Symbol;
import dev.totum.kernel.symbolic.Symbols;
import dev.totum.kernel.symbolic.Trace;
import dev.totum.kernel.symbolic.Value;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Finds the summaries of a group from below. At first no call returns; each round runs the bodies
 * on what is assumed of the calls in them, and weakens the summaries until they cover what it saw.
 * A round that changes nothing is the proof, by induction on the depth of calls. It does not depend
 * on the group's termination, and so may be used to show that.
 */
final class Inference {
  private final Symbols symbols;
  private final Effects effects;
  private final Function<Name, Summary> outside;
  private final Map<Name, Member> members = new LinkedHashMap<>();
  private final Map<Name, Boolean> tuples = new HashMap<>();

  private static final class Member {
    final Declaration.Function function;
    final Outcomes returns = new Outcomes();
    final Map<Integer, Outcomes> callbacks = new LinkedHashMap<>();

    Member(Declaration.Function function) {
      this.function = function;
    }

    Summary summary() {
      Map<Integer, List<Summary.Outcome>> calls = new HashMap<>();
      callbacks.forEach((position, outcomes) -> calls.put(position, outcomes.list()));
      return new Summary(returns.list(), calls);
    }
  }

  Inference(
      List<Declaration.Function> group,
      Symbols symbols,
      Effects effects,
      Function<Name, Summary> outside) {
    this.symbols = symbols;
    this.effects = effects;
    this.outside = outside;
    group.forEach(function -> members.put(function.name(), new Member(function)));
  }

  /**
   * @param executors makes an executor that assumes some summaries
   */
  Map<Name, Summary> summaries(Function<Function<Name, Summary>, Executor> executors) {
    findCallbacks();
    Map<Name, Summary> current = new HashMap<>();
    members.forEach((name, member) -> current.put(name, member.summary()));
    Map<Name, Set<Name>> callers = new HashMap<>();
    Set<Name> pending = new LinkedHashSet<>(List.copyOf(members.keySet()).reversed());
    while (!pending.isEmpty()) {
      Name next = pending.iterator().next();
      pending.remove(next);
      Member member = Objects.requireNonNull(members.get(next));
      Executor executor =
          executors.apply(
              callee -> {
                callers.computeIfAbsent(callee, key -> new LinkedHashSet<>()).add(next);
                return current.containsKey(callee) ? current.get(callee) : outside.apply(callee);
              });
      if (weaken(member, executor)) {
        current.put(next, member.summary());
        pending.addAll(callers.getOrDefault(next, Set.of()));
      }
    }
    return current;
  }

  /** Starts from all function parameters, and drops those that may be kept until none is. */
  private void findCallbacks() {
    for (Member member : members.values()) {
      List<Binder> parameters = member.function.parameters();
      for (int i = 0; i < parameters.size(); i++) {
        if (symbols.types().asFunction(parameters.get(i).type()).isPresent()) {
          member.callbacks.put(i, new Outcomes());
        }
      }
    }
    boolean changed = true;
    while (changed) {
      changed = false;
      for (Member member : members.values()) {
        List<Binder> parameters = member.function.parameters();
        Set<Variable> candidates =
            member.callbacks.keySet().stream()
                .map(i -> parameters.get(i).variable())
                .collect(Collectors.toSet());
        if (!candidates.isEmpty()) {
          Set<Variable> confined =
              Callbacks.confined(member.function.body(), candidates, this::onlyCalls);
          changed |=
              member
                  .callbacks
                  .keySet()
                  .removeIf(i -> !confined.contains(parameters.get(i).variable()));
        }
      }
    }
  }

  private boolean onlyCalls(Name function, int position) {
    Member member = members.get(function);
    return (member != null ? member.callbacks : outside.apply(function).callbacks())
        .containsKey(position);
  }

  /** Runs a body once, and tells whether its summary had to change. */
  private boolean weaken(Member member, Executor executor) {
    Declaration.Function function = member.function;
    Head head = executor.head(function);
    Trace trace = executor.run(function.body(), head, true);
    Templates templates = new Templates(symbols, head, effects.within(function.body()));
    List<Outcomes.Sample> returns = new ArrayList<>();
    for (Trace.Return returned : trace.returns()) {
      List<Value> result = List.of(returned.value());
      for (State state : ResultCases.of(returned.value(), returned.state())) {
        for (Signed each :
            bySigns(
                state,
                head,
                result,
                executor.unfolds() ? templates.positions(function) : List.of())) {
          returns.add(
              new Outcomes.Sample(
                  kind(returned, head, each), each.state, Frame.inside(head, each.state, result)));
        }
      }
    }
    boolean changed =
        member.returns.cover(
            returns,
            kind ->
                templates.forResult(
                    function, Optional.ofNullable(kind.constructor()).filter(this::isTuple)));
    // A confined parameter has no alias, so each call of it shows its very symbol.
    for (Map.Entry<Integer, Outcomes> callback : member.callbacks.entrySet()) {
      Symbol parameter = head.parameters().get(callback.getKey());
      List<Outcomes.Sample> calls =
          trace.applications().stream()
              .filter(application -> application.function().equals(parameter))
              .map(
                  each ->
                      new Outcomes.Sample(
                          Outcomes.Kind.ONLY,
                          each.state(),
                          Frame.inside(head, each.state(), each.arguments())))
              .toList();
      Term.Pi type = symbols.types().asFunction(parameter.type()).orElseThrow();
      changed |= callback.getValue().cover(calls, kind -> templates.forCallback(type));
    }
    return changed;
  }

  /**
   * Where one type serves for everything, a pair differs from a list in that the group never wraps
   * it around a result of its own.
   */
  private boolean isTuple(Name constructor) {
    return tuples.computeIfAbsent(constructor, this::isNeverWrapped);
  }

  private boolean isNeverWrapped(Name constructor) {
    Set<Term> results = new HashSet<>();
    for (Member member : members.values()) {
      Terms.forEach(
          member.function.body(),
          term -> {
            if (term instanceof Term.Let let
                && Terms.unconverted(let.value()) instanceof Term.Call call
                && members.containsKey(call.function())) {
              results.add(let.binder().use());
            }
          });
    }
    return !results.isEmpty()
        && symbols.types().recursiveFields(constructor).size() > 1
        && members.values().stream()
            .noneMatch(
                member ->
                    Terms.any(
                        member.function.body(),
                        term ->
                            term instanceof Term.Construct built
                                && built.constructor().equals(constructor)
                                && built.fields().stream()
                                    .map(Terms::unconverted)
                                    .anyMatch(results::contains)));
  }

  /** A path, and for some numbers in its result whether they are negative. */
  private record Signed(State state, List<Boolean> negative) {}

  /** A negative position stands for a failure or an overflow, and has bounds of its own. */
  private static List<Signed> bySigns(
      State state, Head head, List<Value> result, List<Probe.Sum> numbers) {
    List<Signed> cases = List.of(new Signed(state, List.of()));
    for (Probe.Sum number : numbers) {
      List<Signed> finer = new ArrayList<>();
      for (Signed coarse : cases) {
        for (boolean negative : List.of(false, true)) {
          State copy = coarse.state.fork();
          Formula below = Formula.less(Frame.inside(head, copy, result).value(number), Linear.ZERO);
          copy.assume(negative ? below : below.not());
          finer.add(
              new Signed(
                  copy, Stream.concat(coarse.negative.stream(), Stream.of(negative)).toList()));
        }
      }
      cases = finer;
    }
    return cases;
  }

  private static Outcomes.Kind kind(Trace.Return returned, Head head, Signed path) {
    State state = path.state;
    List<Optional<Name>> shapes =
        head.parameters().stream()
            .map(each -> Optional.ofNullable(state.constructorOf(each)))
            .toList();
    List<Boolean> signs = new ArrayList<>(path.negative);
    signs.add(ResultCases.isSuccess(returned.value(), state));
    return new Outcomes.Kind(
        state.constructorOf(returned.value()), signs, state.rounds() > 0, returned.place(), shapes);
  }
}
