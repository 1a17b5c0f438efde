package dev.totum.kernel.symbolic;

import dev.totum.kernel.arithmetic.Formula;
import dev.totum.kernel.arithmetic.Linear;
import dev.totum.kernel.core.Declaration;
import dev.totum.kernel.core.Model;
import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Operator;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.core.Terms;
import dev.totum.kernel.core.Variable;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The facts about one height. */
record Heights(State state, Norm.Height norm) {
  /** The height of a constructor over fields of these heights. */
  Linear of(Name constructor, List<Linear> fields) {
    return greatest(state, floors(constructor, fields));
  }

  /** Learns what a constructor says of the height of a symbol. */
  void explain(Linear height, Name constructor, List<Linear> fields) {
    List<Linear> floors = floors(constructor, fields);
    if (floors.size() <= 1) {
      state.unfold(height, () -> greatest(state, floors));
    } else {
      floors.forEach(floor -> state.assume(Formula.atMost(floor, height)));
    }
  }

  /** A null in a recursive field stands where a constructor without fields could. */
  private List<Linear> floors(Name constructor, List<Linear> fields) {
    Families families = state.symbols.types().families();
    List<Linear> floors =
        new ArrayList<>(families.fields(norm, constructor).stream().map(fields::get).toList());
    if (!families.owns(norm, constructor)) {
      return floors;
    }
    floors.add(floors.isEmpty() ? Linear.ZERO : Linear.ONE);
    return floors.stream().map(floor -> floor.plus(1)).toList();
  }

  /** The greatest of zero and some numbers. */
  static Linear greatest(State state, List<Linear> numbers) {
    List<Linear> open = new ArrayList<>();
    for (Linear number : Stream.concat(numbers.stream(), Stream.of(Linear.ZERO)).toList()) {
      if (open.stream().noneMatch(other -> state.implies(Formula.atMost(number, other)))) {
        open.add(number);
      }
    }
    if (open.size() == 1) {
      return open.getFirst();
    }
    Linear greatest = state.symbols.quantity(state.symbols.fresh(Types.ANY), Norm.SIZE, 0);
    state.describe(greatest.unknowns().getFirst(), isGreatest(greatest, open));
    return greatest;
  }

  private static Formula isGreatest(Linear greatest, List<Linear> numbers) {
    return Formula.all(
        Formula.all(numbers.stream().map(number -> Formula.atMost(number, greatest)).toList()),
        Formula.any(numbers.stream().map(number -> Formula.atMost(greatest, number)).toList()));
  }

  /** The heights that the analysis follows. */
  static List<Norm> followed(State state) {
    return state.symbols.structural().stream().filter(Norm.Height.class::isInstance).toList();
  }

  /** Learns that a value is no higher than what it came out of. */
  static void within(State state, Value part, Value whole) {
    followed(state)
        .forEach(
            norm ->
                state.assume(
                    Formula.atMost(state.quantity(part, norm), state.quantity(whole, norm))));
  }

  /**
   * The host builds no data of the user's. So where a model accounts for the size of a value, all
   * that is in the value comes from the arguments.
   */
  static void assumeModel(
      State state,
      Declaration.External callee,
      List<Value> arguments,
      Value result,
      Trail<Write> before) {
    for (Norm norm : followed(state)) {
      Linear highest =
          greatest(
              state,
              arguments.stream()
                  .map(each -> new Quantities(state, before).of(each, norm))
                  .toList());
      if (speaksOf(callee.model(), Operator.SIZE, callee.model().result())) {
        state.assume(Formula.atMost(state.quantity(result, norm), highest));
      }
      for (int i = 0; i < arguments.size(); i++) {
        if (speaksOf(callee.model(), Operator.SIZE_AFTER, callee.parameters().get(i).variable())) {
          state.assume(Formula.atMost(state.quantity(arguments.get(i), norm), highest));
        }
      }
    }
  }

  private static boolean speaksOf(Model model, Operator operator, Variable variable) {
    return Terms.any(
        model.ensures(),
        term ->
            term instanceof Term.Operate operate
                && operate.operator() == operator
                && operate.operands().getFirst().equals(new Term.Local(variable)));
  }
}
