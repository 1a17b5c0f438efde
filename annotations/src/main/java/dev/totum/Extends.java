package dev.totum;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Makes a {@link Fun} the extension of the one with the same name and parameter types in another
 * class. It gives the new equations, and returns the old function's result for all else.
 *
 * <p>In the evaluator, the old equations then call this function, and the other extensions in its
 * class, wherever they called the old ones. The source method, if called directly, is plain Java:
 * there the old function calls itself, and fails on a new constructor below an old one.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface Extends {
  /** The class that holds the function that it extends. */
  Class<?> value();
}
