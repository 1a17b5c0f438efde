package dev.totum.kernel.symbolic;

import dev.totum.kernel.arithmetic.Formula;
import dev.totum.kernel.arithmetic.Linear;
import dev.totum.kernel.arithmetic.Unknown;
import dev.totum.kernel.core.Binder;
import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Variable;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/**
 * A place that a run may come back to: the start of a function, or of a round of a loop. Measures
 * and invariants are expressions over what is there at that moment: the parameters and their
 * fields, older values, and the results of operations on these.
 */
public final class Head {
  private final Name name;
  private final List<Binder> binders;
  private final List<Symbol> parameters;
  private final State start;
  private final int time;
  private final Map<Unknown, Role> roles = new HashMap<>();

  /** From the most to the least predictable. */
  private enum Role {
    /** The same at every visit. */
    FIXED,
    /** Has a value at each visit. */
    VARYING,
    /** Came about later, and has no value here. */
    FOREIGN
  }

  /** Takes over the state, in which it binds the parameters to new symbols. */
  public Head(Name name, List<Binder> binders, State start) {
    this.name = name;
    this.binders = binders;
    this.parameters = start.symbols.fresh(binders);
    this.start = start;
    this.time = start.symbols.tick();
    start.bind(binders, parameters);
    start.symbols.markHead(start.writes.length() == 0 ? 0 : start.writes.last().time, time);
  }

  /** Learns that some parameters are not negative at any visit. */
  public void assumeNatural(Set<Variable> variables) {
    for (int i = 0; i < binders.size(); i++) {
      if (variables.contains(binders.get(i).variable())) {
        start.assume(Formula.atMost(Linear.ZERO, start.quantity(parameters.get(i), Norm.VALUE)));
      }
    }
  }

  public Name name() {
    return name;
  }

  public List<Binder> binders() {
    return binders;
  }

  public List<Symbol> parameters() {
    return parameters;
  }

  /** A copy of what is known on arrival. */
  public State start() {
    return start.fork();
  }

  public boolean canExpress(Linear expression) {
    return role(expression) != Role.FOREIGN;
  }

  /** Whether an expression has a value at each visit, and not always the same. */
  public boolean varies(Linear expression) {
    return role(expression) == Role.VARYING;
  }

  private Role role(Linear expression) {
    return expression.unknowns().stream()
        .map(this::role)
        .max(Comparator.naturalOrder())
        .orElse(Role.FIXED);
  }

  private Role role(Unknown unknown) {
    Role role = roles.get(unknown);
    if (role == null) {
      role =
          switch (start.symbols.meaning(unknown)) {
            case Meaning.Quantity quantity -> role(quantity);
            case Meaning.Result result ->
                result.operands().stream()
                    .map(this::role)
                    .max(Comparator.naturalOrder())
                    .orElseThrow();
          };
      roles.put(unknown, role);
    }
    return role;
  }

  private Role role(Meaning.Quantity quantity) {
    Symbol symbol = quantity.symbol();
    if (symbol.birth > time || quantity.since() > time) {
      return Role.FOREIGN;
    }
    if (parameters.contains(symbol.root())) {
      return Role.VARYING;
    }
    // Each head comes right after a write that stands for all that happens between two visits.
    return quantity.since() > 0
            && start.writes.length() > 0
            && quantity.since() == start.writes.last().time
        ? Role.VARYING
        : Role.FIXED;
  }

  /** The value that an expression has when a path arrives with some arguments. */
  public Linear at(Linear expression, List<? extends Value> arguments, State state) {
    return rewrite(
        expression,
        quantity ->
            state.quantity(counterpart(quantity.symbol(), arguments, state), quantity.norm()),
        state);
  }

  /** The value that an expression had when a path left here, with what the path knows of it. */
  public Linear atStart(Linear expression, State state) {
    Quantities then = new Quantities(state, start.writes);
    return rewrite(expression, quantity -> then.of(quantity.symbol(), quantity.norm()), state);
  }

  private Linear rewrite(
      Linear expression, Function<Meaning.Quantity, Linear> change, State state) {
    state.symbols.budget().spend();
    return expression.substitute(
        unknown -> {
          if (role(unknown) == Role.FOREIGN) {
            throw new IllegalArgumentException(unknown + " has no value at " + name);
          }
          return switch (state.symbols.meaning(unknown)) {
            case Meaning.Quantity quantity ->
                role(unknown) == Role.FIXED ? Linear.of(unknown) : change.apply(quantity);
            case Meaning.Result(var operation, var range, var operands) ->
                new Integers(state)
                    .compute(
                        new Meaning.Result(
                            operation,
                            range,
                            operands.stream()
                                .map(operand -> rewrite(operand, change, state))
                                .toList()));
          };
        });
  }

  private Value counterpart(Symbol symbol, List<? extends Value> arguments, State state) {
    if (!parameters.contains(symbol.root())) {
      return symbol;
    }
    Symbol.Part part = symbol.part();
    return part == null
        ? arguments.get(parameters.indexOf(symbol))
        : state.project(
            counterpart(part.owner(), arguments, state), part.constructor(), part.index());
  }

  /** The expressions that tests on a path from here have compared with zero. */
  public List<Linear> guards(State state) {
    Set<Linear> guards = new LinkedHashSet<>();
    state.guards.after(start.guards.length()).forEach(guard -> guards.addAll(guard.expressions()));
    return List.copyOf(guards);
  }
}
