package dev.totum.kernel.termination;

import dev.totum.kernel.arithmetic.Formula;
import dev.totum.kernel.arithmetic.Linear;
import dev.totum.kernel.core.Declaration;
import dev.totum.kernel.problem.TerminationProblem;
import dev.totum.kernel.sizechange.Matrix;
import dev.totum.kernel.symbolic.Head;
import dev.totum.kernel.symbolic.Specification;
import dev.totum.kernel.symbolic.State;
import dev.totum.kernel.symbolic.Transition;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A lexicographic measure that the user wrote. A component may fall only while it is not negative.
 */
final class WrittenMeasure {
  private final Declaration.Function function;
  private final List<Linear> components = new ArrayList<>();

  WrittenMeasure(Declaration.Function function, Head head) {
    this.function = function;
    Specification specification =
        new Specification(head.start(), head.binders(), head.parameters());
    for (Declaration.Decrease decrease : function.measure()) {
      Linear amount = specification.number(decrease.amount());
      // What has no value at the head cannot be compared, and so counts as never falling.
      components.add(head.canExpress(amount) ? amount.plus(1) : Linear.ZERO);
    }
  }

  List<Linear> components() {
    return components;
  }

  /** Checks a call of the function by itself. */
  Optional<TerminationProblem> check(Transition call) {
    for (Matrix change : Changes.of(call, components, components)) {
      int index = 0;
      while (index < components.size() && change.at(index, index) == 0) {
        index++;
      }
      if (index == components.size() || change.at(index, index) > 0) {
        return Optional.of(blame(call, index));
      }
    }
    return Optional.empty();
  }

  /** The component at {@code rising} may grow, or else there is none that does. */
  private TerminationProblem blame(Transition call, int rising) {
    for (int i = 0; i < rising; i++) {
      State state = call.state().fork();
      Linear before = call.source().atStart(components.get(i), state);
      if (state.implies(
          Formula.less(call.target().at(components.get(i), call.arguments(), state), before))) {
        return problem(call, i, TerminationProblem.Fault.NEGATIVE);
      }
    }
    return rising < components.size()
        ? problem(call, rising, TerminationProblem.Fault.GROWS)
        : problem(call, rising - 1, TerminationProblem.Fault.STAYS);
  }

  private TerminationProblem problem(Transition call, int index, TerminationProblem.Fault fault) {
    return new TerminationProblem.WrongMeasure(
        call.span(), function.name(), function.measure().get(index).text(), fault);
  }
}
