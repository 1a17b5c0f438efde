package dev.totum;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a static method that a {@link Fun} may call although its body is not checked.
 *
 * <p>It is a promise that the method ends, calls back no checked code, and neither keeps nor forges
 * a function value. It may change only the collections that it is given in that call. Nothing is
 * known about the size of its result, so recursion on it is refused.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface Trusted {
  /** Why the promise holds, for whoever has to review it. */
  String value();
}
