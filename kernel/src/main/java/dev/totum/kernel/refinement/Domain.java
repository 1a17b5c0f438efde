package dev.totum.kernel.refinement;

import dev.totum.kernel.core.Program;
import dev.totum.kernel.core.Refining.Refinement;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.core.Variable;
import dev.totum.kernel.limit.Budget;
import dev.totum.kernel.limit.Limit;
import dev.totum.kernel.limit.Limits;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The shapes of one check, with the questions that can be asked about them.
 *
 * @param types of the variables that have been bound so far
 */
record Domain(Shapes shapes, Examples examples, Inclusion inclusion, Map<Variable, Term> types) {
  static Domain of(Program program, List<Refinement> usable, Limits limits) {
    Budget budget = limits.budget(Limit.REFINEMENT_STEPS);
    Shapes shapes = new Shapes(program, usable, program.refinements(), budget);
    Examples examples = new Examples(shapes);
    return new Domain(shapes, examples, new Inclusion(budget, examples), new HashMap<>());
  }

  Program program() {
    return shapes.program;
  }

  boolean isEmpty(Shape shape) {
    return examples.of(shape).isEmpty();
  }

  /** The meet, which is one of the two wherever that is possible. */
  Shape narrow(Shape shape, Shape bound) {
    if (inclusion.holds(shape, bound)) {
      return shape;
    }
    return inclusion.holds(bound, shape) ? bound : shapes.meet(shape, bound);
  }
}
