package dev.totum;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a method as total. It compiles only if it ends on every input and misses no case.
 *
 * {@snippet :
 * @Fun static long eval(Expr e) {
 *   return switch (e) {
 *     case Num(var value) -> value;
 *     case Add(var left, var right) -> eval(left) + eval(right);
 *   };
 * }
 * }
 *
 * <p>It goes on a static method, on an instance method of a {@link Data} type, or on a class, where
 * it stands for all such methods that are not marked otherwise, {@code main} aside. The method may
 * call other {@code Fun} methods, {@link Trusted} methods and the JDK methods that Totum models.
 *
 * <p>For a method of the top-level class {@code Foo}, the generated class {@code FooEval} has one
 * of the same name that behaves the same, and does not overflow the stack however deep it recurses.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.METHOD, ElementType.TYPE})
public @interface Fun {}
