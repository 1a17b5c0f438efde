package dev.totum.kernel.refinement;

import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Program;
import dev.totum.kernel.core.Refinements;
import dev.totum.kernel.core.Sort;
import dev.totum.kernel.limit.Budget;
import dev.totum.kernel.limit.Limits;
import dev.totum.kernel.refinement.Shape.Case;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Decides from the root down whether a value is in a refinement. Strict overloading is what lets it
 * be deterministic.
 *
 * @param states for each state, the constructors that it allows. The first is the start.
 */
public record Automaton(List<List<Rule>> states) {
  /** In place of a state, for a field that the type alone makes right. */
  public static final int UNCHECKED = -1;

  /** Allows a constructor, if each field passes its state. */
  public record Rule(Name constructor, List<Integer> fields) {}

  /** Empty if the refinement, or one that it needs, is refused. */
  public static Optional<Automaton> of(Program program, Name refinement) {
    try {
      return build(
          Domain.of(program, program.refinements().declared(), Limits.STANDARD), refinement);
    } catch (Shapes.Refused | Budget.Exhausted refused) {
      return Optional.empty();
    }
  }

  private static Optional<Automaton> build(Domain domain, Name refinement) {
    // Unchecked code builds records without regard to the refinements of their components.
    Shapes unrefined =
        new Shapes(domain.program(), List.of(), Refinements.NONE, domain.shapes().budget);
    List<Shape> found = new ArrayList<>(List.of(domain.shapes().of(new Sort.Named(refinement))));
    List<List<Rule>> states = new ArrayList<>();
    while (states.size() < found.size()) {
      Shape shape = found.get(states.size());
      List<Rule> rules = new ArrayList<>();
      for (Name constructor : shape.cases().stream().map(Case::constructor).distinct().toList()) {
        Optional<Case> principal = domain.inclusion().principal(shape.cases(constructor));
        if (principal.isEmpty()) {
          return Optional.empty();
        }
        List<Integer> fields = new ArrayList<>();
        for (Shape field : principal.get().fields()) {
          Shape typed = unrefined.anyBuiltBy(constructor).fields().get(fields.size());
          boolean needed = !domain.inclusion().holds(typed, field);
          if (needed && !found.contains(field)) {
            found.add(field);
          }
          fields.add(needed ? found.indexOf(field) : UNCHECKED);
        }
        rules.add(new Rule(constructor, fields));
      }
      states.add(rules);
    }
    return Optional.of(new Automaton(states));
  }
}
