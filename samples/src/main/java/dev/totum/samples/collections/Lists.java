package dev.totum.samples.collections;

import dev.totum.Data;
import dev.totum.Fun;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Predicate;

/** Linked lists, written as in a textbook. {@code ListsEval} runs them at any length. */
public final class Lists {
  private Lists() {}

  @Data
  public sealed interface Seq<T> {}

  public record Nil<T>() implements Seq<T> {}

  public record Cons<T>(T head, Seq<T> tail) implements Seq<T> {}

  /** Combines the elements from the first to the last. The call is a tail call. */
  @Fun
  public static <T, R> R foldLeft(Seq<T> list, R start, BiFunction<R, T, R> step) {
    return switch (list) {
      case Nil<T>() -> start;
      case Cons<T>(var head, var tail) -> foldLeft(tail, step.apply(start, head), step);
    };
  }

  /** Combines the elements from the last to the first. */
  @Fun
  public static <T, R> R foldRight(Seq<T> list, R end, BiFunction<T, R, R> step) {
    return switch (list) {
      case Nil<T>() -> end;
      case Cons<T>(var head, var tail) -> step.apply(head, foldRight(tail, end, step));
    };
  }

  @Fun
  public static <T> int length(Seq<T> list) {
    return list instanceof Cons<T> cons ? 1 + length(cons.tail()) : 0;
  }

  @Fun
  public static <T> Seq<T> append(Seq<T> front, Seq<T> back) {
    return foldRight(front, back, Cons::new);
  }

  @Fun
  public static <T> Seq<T> reverse(Seq<T> list) {
    Seq<T> empty = new Nil<>();
    return foldLeft(list, empty, (reversed, head) -> new Cons<>(head, reversed));
  }

  @Fun
  public static <T, R> Seq<R> map(Seq<T> list, Function<T, R> function) {
    return switch (list) {
      case Nil<T>() -> new Nil<>();
      case Cons<T>(var head, var tail) -> new Cons<>(function.apply(head), map(tail, function));
    };
  }

  @Fun
  public static <T> Seq<T> filter(Seq<T> list, Predicate<T> keep) {
    return switch (list) {
      case Nil<T>() -> list;
      case Cons<T>(var head, var tail) when keep.test(head) -> new Cons<>(head, filter(tail, keep));
      case Cons<T> dropped -> filter(dropped.tail(), keep);
    };
  }

  /** Merges two sorted lists. Neither shrinks on every call, but one of them always does. */
  @Fun
  public static <T> Seq<T> merge(Seq<T> left, Seq<T> right, BiPredicate<T, T> less) {
    if (!(left instanceof Cons<T>(var x, var moreLeft))) {
      return right;
    }
    if (!(right instanceof Cons<T>(var y, var moreRight))) {
      return left;
    }
    return less.test(y, x)
        ? new Cons<>(y, merge(left, moreRight, less))
        : new Cons<>(x, merge(moreLeft, right, less));
  }
}
