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
  IS_NULL
}
