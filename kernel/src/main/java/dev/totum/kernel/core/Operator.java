package dev.totum.kernel.core;

/**
 * The built-in operations, with Java's meaning. Promotion is explicit: both operands of a binary
 * operator have the same scalar type, except that the distance of a shift is an int or a long.
 */
public enum Operator {
  ADD,
  SUBTRACT,
  MULTIPLY,
  DIVIDE,
  REMAINDER,
  NEGATE,
  SHIFT_LEFT,
  SHIFT_RIGHT,
  UNSIGNED_SHIFT_RIGHT,
  /** Bitwise on integers, logical on booleans, as are the next three. None is short-circuit. */
  AND,
  OR,
  XOR,
  NOT,
  LESS,
  LESS_OR_EQUAL,
  GREATER,
  GREATER_OR_EQUAL,
  /** Compares scalars by value and everything else by identity, as does {@link #NOT_EQUAL}. */
  EQUAL,
  NOT_EQUAL,
  /** Widens or narrows one numeric scalar to another. */
  NUMERIC_CAST,
  /** Wraps a scalar in the opaque type of the result. */
  BOX,
  /** Undoes {@link #BOX}, and throws on null. */
  UNBOX,
  IS_NULL,

  /** Puts off a function without parameters, as a value of {@link Sizes#DELAYED}. */
  DELAY,
  /** Runs a delay, unless it has run before, and gives its value. */
  FORCE,

  /**
   * Makes a cell that holds the operand. A cell is how a handler sees a local that its try block
   * assigns. It has the type of its content, is bound by a let, and is only ever the first operand
   * of the next two operators, outside any lambda.
   */
  CELL,
  READ_CELL,
  WRITE_CELL,

  /**
   * Its first operand, of which the kernel then knows only what the host vouches for: that its size
   * is at most that of the second. Of a scalar it knows nothing.
   */
  WITHIN,
  /**
   * Any value of the result type, such as one of its operands, of which it has any number. It is
   * only an argument of an implied call.
   */
  ANY,

  /**
   * The number that an integral scalar, a box of one, or a BigInteger stands for. This and the
   * operators below give {@link Scalar#EXACT}, and occur only in models and measures.
   */
  VALUE,
  /** How many characters, elements or entries there are; for an iterator, how many are left. */
  LENGTH,
  /**
   * How much data is inside. A container's size is the sum of its elements' sizes, and a map
   * entry's that of its key and its value. Null, scalars and strings have size 0.
   */
  SIZE,
  /** The Unicode category of a code point, which ties the tests on characters together. */
  CATEGORY,
  /** In a model, the length of an argument after the call has written to it. */
  LENGTH_AFTER,
  SIZE_AFTER
}
