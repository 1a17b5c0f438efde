package dev.totum.processor.origin;

import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.VariableElement;

/**
 * What a callable core name is in Java. Type arguments come first, and have no Java counterpart.
 */
public sealed interface Origin {
  /** A method or a constructor. The receiver of an instance method is the first value argument. */
  record Method(ExecutableElement element) implements Origin {}

  /** Reads a field. The receiver of an instance field is the only value argument. */
  record Field(VariableElement element) implements Origin {}

  /** Something that Java writes with syntax of its own. */
  enum Syntax implements Origin {
    /** {@code array.length} */
    ARRAY_LENGTH,
    /** {@code array[index]} */
    ARRAY_READ,
    /** {@code array[index] = value}, with no result. */
    ARRAY_WRITE,
    /** {@code array.clone()} */
    ARRAY_CLONE,
    /**
     * {@code new T[a][b][]}: the result has the array's type, and the arguments are the lengths.
     */
    ARRAY_OF_LENGTH,
    /** {@code new T[] {a, b}} */
    ARRAY_OF_ELEMENTS,
    /** {@code T.class}, where the result has the type {@code Class<T>}. */
    CLASS_LITERAL,
    /** Whether assertions are enabled for the class that holds the calling function. */
    ASSERTIONS_ENABLED,
    /** {@code throw new AssertionError(detail)}, with or without the argument. */
    ASSERTION_FAILED,
    /** The start of a round of a loop in a partial method, which costs fuel. */
    LOOP_ROUND,
    /** Whether an extension runs inherited equations: in an evaluator, but not as plain Java. */
    INHERITS,
    /** {@code "" + a + b}, where each argument is a string or a scalar. */
    CONCATENATION
  }
}
