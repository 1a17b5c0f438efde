package dev.totum.kernel.termination;

import dev.totum.kernel.core.Operator;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.core.Terms;
import dev.totum.kernel.core.Variable;
import dev.totum.kernel.symbolic.Types;
import java.util.HashMap;
import java.util.Map;

/**
 * Recognises {@code for (i = a; i < n; i++)} and its mirror image. The bound is a constant or a
 * variable from before the loop, and has the type of the counter, so a counter that passes the test
 * cannot overflow by one step.
 */
final class CountedLoops {
  private final Term.Loop loop;
  private final Map<Variable, Term> values = new HashMap<>();

  private CountedLoops(Term.Loop loop) {
    this.loop = loop;
  }

  static boolean isCounted(Term.Loop loop) {
    return new CountedLoops(loop).isCounted();
  }

  private boolean isCounted() {
    Term start = loop.body();
    for (; start instanceof Term.Let let; start = let.body()) {
      values.put(let.binder().variable(), let.value());
    }
    if (!(start instanceof Term.If test
        && resolved(test.condition())
            instanceof Term.Operate(var comparison, var operands, var truth)
        && (comparison == Operator.LESS || comparison == Operator.GREATER)
        && isFixed(resolved(operands.getLast())))) {
      return false;
    }
    int index = Terms.uses(loop.parameters()).indexOf(resolved(operands.getFirst()));
    if (index < 0
        || !Types.isIntegral(loop.parameters().get(index).type())
        || Terms.any(test.otherwise(), this::goesBack)) {
      return false;
    }
    Terms.forEach(
        test.then(),
        term -> {
          if (term instanceof Term.Let let) {
            values.put(let.binder().variable(), let.value());
          }
        });
    long step = comparison == Operator.LESS ? 1 : -1;
    return !Terms.any(
        test.then(),
        term -> goesBack(term) && !steps(((Term.Jump) term).arguments().get(index), index, step));
  }

  private boolean steps(Term next, int index, long step) {
    return resolved(next) instanceof Term.Operate(var operator, var operands, var type)
        && (operator == Operator.ADD || operator == Operator.SUBTRACT)
        && resolved(operands.getFirst()).equals(loop.parameters().get(index).use())
        && resolved(operands.getLast()) instanceof Term.Literal literal
        && literal.value().equals(operator == Operator.ADD ? step : -step);
  }

  private boolean isFixed(Term bound) {
    return bound instanceof Term.Literal
        || (bound instanceof Term.Local && !Terms.uses(loop.parameters()).contains(bound));
  }

  private boolean goesBack(Term term) {
    return term instanceof Term.Jump jump && jump.label().equals(loop.label());
  }

  private Term resolved(Term term) {
    Term value = term;
    while (value instanceof Term.Local local && values.containsKey(local.variable())) {
      value = values.get(local.variable());
    }
    return value;
  }
}
