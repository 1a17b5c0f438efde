package dev.totum;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Gives a {@link Fun} more signatures for the same body, such as {@code "(Odd, Even) -> Odd"}.
 *
 * <p>The body is checked under each, and its calls may use any. A call has the results of all the
 * signatures that its arguments fit.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface Overload {
  /** The signatures. Each place holds a pattern as in {@link Refinement#cases}. */
  String[] value();
}
