package dev.totum.kernel.symbolic;

import dev.totum.kernel.arithmetic.Linear;
import dev.totum.kernel.arithmetic.Range;
import java.util.List;

/** What an unknown stands for. Unknowns with equal meanings are the same unknown. */
public sealed interface Meaning {
  /**
   * The number that a norm gives for a symbol.
   *
   * @param since when the last write that may have changed it took place, or 0 if none did
   */
  record Quantity(Symbol symbol, Norm norm, int since) implements Meaning {}

  /** The result of an operation that is not linear. Each operation is total. */
  record Result(Operation operation, Range range, List<Linear> operands) implements Meaning {}

  enum Operation {
    /** Brings a number into the range, as two's complement does. */
    WRAP,
    PRODUCT,
    /** Rounds towards zero. Any number divided by zero is zero, and so is the remainder. */
    QUOTIENT,
    REMAINDER,
    /** Divides by a positive constant, and rounds down. */
    FLOOR_QUOTIENT,
    AND,
    OR,
    XOR,
    /** That of a code point, in Unicode. */
    CATEGORY,
    /** This and the next two are the shifts by a distance that is not constant. */
    SHIFT_LEFT,
    SHIFT_RIGHT,
    UNSIGNED_SHIFT_RIGHT
  }
}
