package dev.totum;

import org.jspecify.annotations.Nullable;

/**
 * How a {@link Partial} function fared on a budget. Each call of such a function, the first
 * included, and each loop iteration in one, costs one unit of fuel. So does each run of a lambda
 * that takes a function out of a partial type.
 *
 * {@snippet :
 * switch (CollatzEval.stepsWithin(1000, n)) {
 *   case Outcome.Done(var steps, var calls) -> System.out.println(steps);
 *   case Outcome.OutOfFuel() -> System.out.println("gave up");
 * }
 * }
 */
public sealed interface Outcome<T extends @Nullable Object> {
  /**
   * The function returned.
   *
   * @param value its result; null if it is void
   * @param calls the fuel that it used
   */
  record Done<T extends @Nullable Object>(T value, long calls) implements Outcome<T> {}

  /** The function needs more fuel, or would never end. */
  record OutOfFuel<T extends @Nullable Object>() implements Outcome<T> {}
}
