package dev.totum;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a sealed interface or a record as an inductive type: every value is finite, so a {@link
 * Fun} may recurse on its parts.
 *
 * {@snippet :
 * @Data sealed interface Expr {}
 * record Num(long value) implements Expr {}
 * record Add(Expr left, Expr right) implements Expr {}
 * }
 *
 * <p>The records, enums and sealed interfaces that it permits need no annotation. The type must be
 * strictly positive: it may not occur in the parameters of a function that it holds.
 *
 * <p>The evaluator generated for the enclosing top-level class has {@code deepEquals}, {@code
 * deepHashCode} and {@code deepToString}, which give what the records' own methods give, at any
 * depth.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface Data {}
