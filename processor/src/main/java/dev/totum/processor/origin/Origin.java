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
}
