package dev.totum.kernel.productivity;

import dev.totum.kernel.core.Sizes;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.effect.Effects;

/** Which types can hold a delay. Depth means nothing for the others. */
record Laziness(Effects effects) {
  boolean mayBePartial(Term type, Demands context) {
    return effects.reachedFrom(type).stream()
        .anyMatch(
            part ->
                switch (part) {
                  case Term.NamedType named -> Sizes.isDelayed(named);
                  case Term.ScalarType scalar -> false;
                  case Term.Pi pi -> false;
                  case Term.Local local ->
                      context.partlyDefinedElements
                          || context.function.parameters().stream()
                              .noneMatch(parameter -> parameter.use().equals(local));
                  default -> true;
                });
  }

  /** The depth that matters of a value of this type, where {@code floor} stands for depth 0. */
  int needed(Term type, int depth, int floor, Demands context) {
    return depth <= floor || mayBePartial(type, context) ? depth : floor;
  }
}
