package dev.totum.kernel.refinement;

import dev.totum.kernel.core.Binder;
import java.util.ArrayList;
import java.util.List;

/**
 * What is known of a loop's parameters: those of the program's sorts that every value given to them
 * has been in. The guesses only get fewer, so walking the body until they stay comes to an end.
 */
final class Invariants {
  private static final class Guess {
    final List<Shape> bounds;
    boolean nullable;

    Guess(List<Shape> bounds) {
      this.bounds = new ArrayList<>(bounds);
    }
  }

  private final Domain domain;
  private final List<Binder> parameters;
  private final List<Guess> guesses;

  Invariants(Domain domain, List<Binder> parameters, List<Shape> candidates) {
    this.domain = domain;
    this.parameters = parameters;
    this.guesses = parameters.stream().map(parameter -> new Guess(candidates)).toList();
  }

  /** Weakens the guesses to allow the parameters as these paths bind them. Says whether it did. */
  boolean admit(List<Path> paths) {
    boolean weakened = false;
    for (Path path : paths) {
      for (int i = 0; i < parameters.size(); i++) {
        Fact.Node value = path.find(parameters.get(i).variable());
        Shape shape = path.shape(value);
        Guess guess = guesses.get(i);
        weakened |= guess.bounds.removeIf(bound -> !domain.inclusion().holds(shape, bound));
        weakened |= !guess.nullable && path.mayHoldNull(value);
        guess.nullable |= path.mayHoldNull(value);
      }
    }
    return weakened;
  }

  /** The path at the start of any round. */
  Path assume(Path entry) {
    Path path = entry.copy();
    for (int i = 0; i < parameters.size(); i++) {
      Guess guess = guesses.get(i);
      Shape shape = guess.bounds.stream().reduce(Shape.ANY, domain::narrow);
      path.bind(parameters.get(i), path.open(shape, guess.nullable));
    }
    return path;
  }
}
