package dev.totum;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * The indices of a value of an {@link Indexed} type. A name that is neither a parameter nor a
 * component is implicit: it is inferred at each use, and does not exist at run time.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE_USE)
public @interface At {
  /** A Java expression for each index. */
  String[] value();
}
