package dev.totum.kernel.symbolic;

import dev.totum.kernel.arithmetic.Formula;
import dev.totum.kernel.core.Binder;
import dev.totum.kernel.core.Declaration;
import dev.totum.kernel.core.Model;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.core.Terms;
import dev.totum.kernel.core.TypeSubstitution;
import dev.totum.kernel.effect.Writes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** What calls and lambdas do to states. */
record Calls(Executor executor, Flow flow) {
  List<Value> call(Term.Call call, List<List<Value>> arguments, List<State> states) {
    Symbols symbols = executor.symbols;
    Declaration.Callable callee = symbols.program().callable(call.function());
    List<Trail<Write>> before = states.stream().map(state -> state.writes).toList();
    perform(call, arguments, states);

    Term type = TypeSubstitution.of(callee.parameters(), call.arguments()).apply(callee.result());
    Symbol unknown = symbols.fresh(type);
    executor.cursors.note(callee.name(), arguments, unknown);
    List<Value> results = new ArrayList<>();
    for (int i = 0; i < states.size(); i++) {
      State state = states.get(i);
      List<Value> given = arguments.get(i);
      Value result =
          Optionals.taken(callee, given, state)
              .or(() -> new Folding(executor.constants, state).result(callee, given))
              .or(() -> executor.readings.result(callee, given, type, state))
              .orElse(unknown);
      Optionals.made(callee, given, result, state);
      executor.constants.learn(callee, result, state);
      results.add(result);
      if (callee instanceof Declaration.External external) {
        if (!callsBackToWrite(call, external, given)
            && !mayDisturb(executor.effects.ofOverrides(call), given)) {
          new Specification(state, callee.parameters(), given)
              .assume(external.model(), result, before.get(i));
          Heights.assumeModel(state, external, given, result, before.get(i));
          executor.cursors.learn(callee.name(), given, state, before.get(i));
        }
      } else if (!callee.constant()) {
        Frame frame = new Frame(state, before.get(i), given, List.of(result));
        state.expect(
            result,
            frame.assumeOneOf(validAt(call, executor.callees.summary(callee.name()).returns())));
        executor.callees.writtenSizes(callee.name()).assume(frame);
      }
      Conditions.assumeEnsured(state, callee, given, result);
    }
    return results;
  }

  /**
   * A generic function takes the values of its type variables to keep their sizes. Its bounds on
   * sizes hold only at the calls where they do.
   */
  private List<Summary.Outcome> validAt(Term.Call call, List<Summary.Outcome> outcomes) {
    List<Binder> parameters = executor.symbols.program().callable(call.function()).parameters();
    Writes writes = executor.effects.at(call);
    return IntStream.range(0, parameters.size())
            .anyMatch(
                i ->
                    parameters.get(i).bindsType()
                        && writes.mayChangeSize(null, call.arguments().get(i)))
        ? outcomes.stream().map(Summary.Outcome::withoutSizes).toList()
        : outcomes;
  }

  /** A model describes what the function does by itself, and not what its callbacks may write. */
  private boolean callsBackToWrite(
      Term.Call call, Declaration.External external, List<Value> given) {
    boolean writesItself =
        external.parameters().stream().anyMatch(parameter -> isWritten(external, parameter));
    return !executor.effects.at(call).isEmpty()
        && (!writesItself
            || (mayDisturb(executor.effects.ofCallbacks(call), given)
                && Terms.types(external.parameters()).stream()
                    .anyMatch(type -> executor.symbols.types().asFunction(type).isPresent())));
  }

  /** Whether writes may change anything that a model can say of some arguments. */
  private boolean mayDisturb(Writes writes, List<Value> arguments) {
    if (writes.isEmpty()) {
      return false;
    }
    Symbols symbols = executor.symbols;
    Write write = Write.toContainers(symbols, List.of(), writes);
    List<Norm> norms = new ArrayList<>(List.of(Norm.SIZE, Norm.LENGTH, Norm.CONTENTS));
    norms.addAll(symbols.structural());
    return arguments.stream()
        .anyMatch(
            argument ->
                argument instanceof Symbol symbol
                    ? symbols.types().asFunction(symbol.type()).isEmpty()
                        && norms.stream().anyMatch(norm -> write.mayChange(symbol, norm))
                    : argument instanceof Value.Built);
  }

  private static boolean isWritten(Declaration.External external, Binder parameter) {
    return external.model().usesOf(parameter.variable()).contains(Model.Use.WRITE);
  }

  /** The call may be made many times, so it may meet what it has written itself. */
  void imply(Term.Call call, List<List<Value>> arguments, List<State> states) {
    write(executor.effects.at(call), states);
    perform(call, arguments, states);
  }

  void perform(Term.Call call, List<List<Value>> arguments, List<State> states) {
    Declaration.Callable callee = executor.symbols.program().callable(call.function());
    Writes writes = executor.effects.at(call);
    if (callee instanceof Declaration.Function) {
      callBack(call, arguments, states);
    }
    Map<List<Symbol>, Write> shared = new HashMap<>();
    for (int i = 0; i < states.size(); i++) {
      State state = states.get(i);
      if (callee instanceof Declaration.Function) {
        flow.trace().add(flow.trace().calls, new Trace.Call(call, arguments.get(i), state.fork()));
      }
      Conditions.note(call, callee, arguments.get(i), state, flow.trace());
      List<Symbol> targets = targets(callee, arguments.get(i));
      if (!writes.isEmpty() || !targets.isEmpty()) {
        state.writes =
            state.writes.with(
                shared.computeIfAbsent(
                    targets, key -> Write.toContainers(executor.symbols, key, writes)));
      }
    }
    flow.mayThrow(states);
  }

  /** Makes the calls that the callee may make of the functions that it is handed. */
  private void callBack(Term.Call call, List<List<Value>> arguments, List<State> states) {
    Declaration.Callable callee = executor.symbols.program().callable(call.function());
    for (int position = 0; position < call.arguments().size(); position++) {
      Optional<Term.Pi> type =
          executor.symbols.types().asFunction(callee.parameters().get(position).type());
      List<Summary.Outcome> outcomes =
          type.isEmpty() ? null : executor.callees.summary(callee.name()).callbacks().get(position);
      if (outcomes == null) {
        continue;
      }
      Optional<Term.Lambda> lambda =
          executor.closures.lambdaOf(arguments.getFirst().get(position), states.getFirst());
      List<State> inside = states.stream().map(State::fork).toList();
      write(executor.effects.at(call), inside);
      lambda.ifPresent(known -> writeBefore(known, inside));
      List<Symbol> passed =
          executor.symbols.fresh(
              lambda.map(Term.Lambda::parameters).orElse(type.get().parameters()));
      for (int i = 0; i < states.size(); i++) {
        new Frame(inside.get(i), states.get(i).writes, arguments.get(i), passed)
            .assumeOneOf(validAt(call, outcomes));
        flow.trace()
            .add(
                flow.trace().applications,
                new Trace.Application(
                    arguments.get(i).get(position), List.copyOf(passed), inside.get(i).fork()));
      }
      lambda.ifPresent(known -> enter(known, passed, inside));
    }
  }

  private static List<Symbol> targets(Declaration.Callable callee, List<Value> arguments) {
    List<Symbol> targets = new ArrayList<>();
    for (int i = 0; i < arguments.size(); i++) {
      if (callee instanceof Declaration.External external
          && isWritten(external, callee.parameters().get(i))
          && arguments.get(i) instanceof Symbol symbol) {
        targets.add(symbol);
      }
    }
    return targets;
  }

  /** No result of a function is larger than the function: that is how its size is defined. */
  List<Value> apply(
      Term.Apply apply, List<Value> functions, List<List<Value>> arguments, List<State> states) {
    for (int i = 0; i < states.size(); i++) {
      flow.trace()
          .add(
              flow.trace().applications,
              new Trace.Application(functions.get(i), arguments.get(i), states.get(i).fork()));
    }
    executor
        .closures
        .lambdaOf(functions.getFirst(), states.getFirst())
        .ifPresent(lambda -> enterOn(lambda, arguments, states));
    List<Trail<Write>> before = states.stream().map(state -> state.writes).toList();
    write(executor.effects.at(apply), states);
    flow.mayThrow(states);
    Symbol result =
        executor.symbols.fresh(
            apply.function() instanceof Term.Convert(var function, Term.Pi type)
                ? type.result()
                : Types.ANY);
    for (int i = 0; i < states.size(); i++) {
      State state = states.get(i);
      state.assume(Formula.atMost(state.size(result), state.size(functions.get(i))));
      Heights.within(state, result, functions.get(i));
      executor
          .guarantees
          .getOrDefault(functions.get(i), WrittenSizes.NONE)
          .assume(new Frame(state, before.get(i), arguments.get(i), List.of(result)));
    }
    return Expressions.same(result, states);
  }

  /**
   * Whoever gets a lambda may call it with anything, at any later time, so its calls count as calls
   * made here.
   */
  List<Value> build(Term.Lambda lambda, List<State> states) {
    List<State> inside = states.stream().map(State::fork).toList();
    writeBefore(lambda, inside);
    executor.readings.later(
        () -> enter(lambda, executor.symbols.fresh(lambda.parameters()), inside));
    return allocate(new Term.Pi(lambda.parameters(), lambda.result()), states);
  }

  List<Value> allocate(Term type, List<State> states) {
    flow.mayThrow(states);
    return Expressions.same(executor.symbols.fresh(type), states);
  }

  private void enter(Term.Lambda lambda, List<Symbol> arguments, List<State> states) {
    states.forEach(state -> state.bind(lambda.parameters(), arguments));
    executor.run(lambda.body(), states, flow.enteringLambda());
  }

  /** The parameters are symbols of their own, since effects know them by other variables. */
  private void enterOn(Term.Lambda lambda, List<List<Value>> arguments, List<State> states) {
    List<Symbol> passed = executor.symbols.fresh(lambda.parameters());
    List<State> inside = states.stream().map(State::fork).toList();
    for (int i = 0; i < inside.size(); i++) {
      for (int position = 0; position < passed.size(); position++) {
        new Operations(inside.get(i)).copy(arguments.get(i).get(position), passed.get(position));
      }
    }
    writeBefore(lambda, inside);
    enter(lambda, passed, inside);
  }

  /** Forcing a delay runs a function, which may write and throw as any other. */
  void force(Term.Operate force, List<State> states) {
    write(executor.effects.at(force), states);
    flow.mayThrow(states);
  }

  private void writeBefore(Term.Lambda lambda, List<State> states) {
    write(executor.effects.before(lambda), states);
    if (executor.effects.mayRunAfterHostWrites(lambda)) {
      Write write = Write.byHost(executor.symbols, executor.effects);
      states.forEach(state -> state.writes = state.writes.with(write));
    }
  }

  private void write(Writes writes, List<State> states) {
    if (!writes.isEmpty()) {
      Write write = Write.toContainers(executor.symbols, List.of(), writes);
      states.forEach(state -> state.writes = state.writes.with(write));
    }
  }
}
