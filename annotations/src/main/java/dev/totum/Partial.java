package dev.totum;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a static method that may run forever, or a recursive data type that need not be strictly
 * positive.
 *
 * <p>Only other {@code Partial} code may use either, so that the guarantee of {@link Fun} stands.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.METHOD, ElementType.TYPE})
public @interface Partial {}
