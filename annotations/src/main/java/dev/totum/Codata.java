package dev.totum;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a sealed interface or a record as a coinductive type, whose values may be endless. Its
 * recursive components are {@link Lazy}.
 *
 * {@snippet :
 * @Codata record Stream(int head, Lazy<Stream> tail) {}
 *
 * @Fun static Stream from(int n) {
 *   return new Stream(n, Lazy.of(() -> from(n + 1)));
 * }
 * }
 *
 * <p>A {@link Fun} that builds such a value must be productive: each constructor comes after
 * finitely many steps. Taking one apart does not count as getting smaller.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface Codata {}
