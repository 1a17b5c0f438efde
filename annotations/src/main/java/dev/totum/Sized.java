package dev.totum;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Bounds the size of a parameter or result of a {@link Fun} method, or of a type argument there.
 *
 * <p>For data it is an upper bound on the height, to which each constructor adds one. For codata it
 * is a lower bound on the depth. A variable that occurs only inside one function-typed parameter
 * means "for every size". Totum infers bounds where none are written, and checks those that are.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE_USE)
public @interface Sized {
  /** A variable, or a variable plus a number: {@code "i"} or {@code "i+1"}. */
  String value();
}
