package dev.totum.kernel.productivity;

import dev.totum.kernel.core.Binder;
import dev.totum.kernel.core.Program;
import dev.totum.kernel.core.Sizes;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.effect.Effects;
import java.util.Optional;

/** Which types can hold a delay. Depth means nothing for the others. */
record Laziness(Program program, Effects effects) {
  boolean mayBePartial(Term type, Demands context) {
    return effects.reachedFrom(type).stream()
        .anyMatch(
            part ->
                switch (part) {
                  case Term.NamedType named -> Sizes.isDelayed(named);
                  case Term.ScalarType scalar -> false;
                  case Term.Pi pi -> false;
                  case Term.Local local ->
                      context.setting.partlyDefinedElements()
                          || context.function.parameters().stream()
                              .noneMatch(parameter -> parameter.use().equals(local));
                  default -> true;
                });
  }

  boolean isArrow(Term type) {
    return arrow(type).isPresent();
  }

  /** How much deeper than its result a function or lambda needs a parameter. */
  int offset(Binder parameter, Demands demands) {
    return needed(parameter.type(), demands.on(parameter.variable()), 0, demands);
  }

  /** The depth that matters of a value of this type, where {@code floor} stands for depth 0. */
  int needed(Term type, int depth, int floor, Demands context) {
    return depth <= floor || mayBePartial(type, context) ? depth : floor;
  }

  Optional<Term.Pi> arrow(Term type) {
    return program.arrow(type);
  }
}
