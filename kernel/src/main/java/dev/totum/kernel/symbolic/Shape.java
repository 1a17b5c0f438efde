package dev.totum.kernel.symbolic;

import dev.totum.kernel.core.Name;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;

/** What is known of the constructor of a symbol. */
sealed interface Shape {
  record Is(Name constructor) implements Shape {}

  /** It is null, or made by some other constructor. */
  record IsNot(Set<Name> constructors) implements Shape {}

  default boolean allows(Name wanted) {
    return switch (this) {
      case Is(var constructor) -> constructor.equals(wanted);
      case IsNot(var constructors) -> !constructors.contains(wanted);
    };
  }

  /** What holds of a value that has one of two different shapes. */
  static Optional<Shape> either(Shape first, Shape second) {
    if (first instanceof IsNot(var constructors)) {
      Set<Name> excluded = new HashSet<>(constructors);
      excluded.removeIf(second::allows);
      return Optional.of(new IsNot(excluded));
    }
    return second instanceof IsNot ? either(second, first) : Optional.empty();
  }
}
