package dev.totum.kernel.refinement;

import dev.totum.kernel.core.Name;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A regular set of values, as a state of a tree automaton. Shapes are compared by identity, and
 * unfold on demand because they may be cyclic.
 */
final class Shape {
  /** Every value, of a type whose constructors are not known. */
  static final Shape ANY = new Shape(-1, true, List::of);

  static final Shape NONE = new Shape(-2, false, List::of);

  /** The values that a constructor builds from these fields. */
  record Case(Name constructor, List<Shape> fields) {}

  final int number;

  /** Whether it is a whole type. Those count as inhabited, if only with the help of a null. */
  final boolean whole;

  private final Supplier<List<Case>> unfolding;
  private @Nullable List<Case> cases;
  private boolean isUnfolding;

  Shape(int number, boolean whole, Supplier<List<Case>> unfolding) {
    this.number = number;
    this.whole = whole;
    this.unfolding = unfolding;
  }

  List<Case> cases() {
    if (cases == null) {
      if (isUnfolding) {
        throw new Shapes.Refused(true);
      }
      isUnfolding = true;
      cases = unfolding.get();
    }
    return cases;
  }

  List<Case> cases(Name constructor) {
    return cases().stream().filter(each -> each.constructor().equals(constructor)).toList();
  }
}
