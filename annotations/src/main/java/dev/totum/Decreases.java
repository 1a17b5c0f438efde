package dev.totum;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Gives the reason why a {@link Fun} ends, for where Totum infers none.
 *
 * <p>The measure, such as {@code "high - low"}, is checked and not trusted: at each recursive call
 * one of its expressions must get smaller and be bounded below, while none before it grows.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface Decreases {
  /** Java expressions over the parameters, most significant first. Their arithmetic is exact. */
  String[] value();
}
