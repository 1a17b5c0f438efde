package dev.totum.kernel.symbolic;

import dev.totum.kernel.arithmetic.Formula;
import dev.totum.kernel.arithmetic.Linear;
import dev.totum.kernel.core.Name;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Tells apart the kinds of result that a path may give, so that each gets bounds of its own. */
public final class ResultCases {
  private ResultCases() {}

  /**
   * Copies that cover a state, and in which the value's truth or constructor is known if it can be.
   */
  public static List<State> of(Value value, State state) {
    List<State> cases = new ArrayList<>();
    Optional<Formula> success = success(value, state);
    State rest = state.fork();
    if (success.isPresent()) {
      cases.add(state.fork());
      cases.getFirst().assume(success.get());
      rest.assume(success.get().not());
    } else if (value instanceof Symbol symbol && state.constructorOf(symbol) == null) {
      for (State.Possibility way : state.possibilities(symbol)) {
        Name constructor = way.constructor();
        if (constructor != null && rest.mayBe(symbol, constructor)) {
          cases.add(state.fork());
          cases.getLast().open(symbol, constructor);
          rest.exclude(symbol, List.of(constructor));
        }
      }
    }
    cases.add(rest);
    cases.removeIf(State::isAbsurd);
    return cases;
  }

  /** Whether the value is a boolean that is certainly true, or an Optional that is present. */
  public static boolean isSuccess(Value value, State state) {
    return success(value, state).filter(state::implies).isPresent();
  }

  private static Optional<Formula> success(Value value, State state) {
    if (value instanceof Symbol symbol && Optionals.isOptional(symbol.type())) {
      return Optional.of(Formula.less(Linear.ZERO, state.quantity(symbol, Norm.LENGTH)));
    }
    return Operations.isBoolean(value) ? Optional.of(state.truth(value)) : Optional.empty();
  }
}
