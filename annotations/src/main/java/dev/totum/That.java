package dev.totum;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * On a {@link Proof}, the proposition that it proves. On any other parameter, component, local
 * variable or result, a condition. Totum proves it where the value is given, and assumes it where
 * the value is used.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE_USE)
public @interface That {
  /**
   * A boolean Java expression, in which arithmetic is exact, {@code ==} compares data by structure,
   * {@code result} is the result, and {@code terminates(call)} says that a call ends.
   */
  String value();
}
