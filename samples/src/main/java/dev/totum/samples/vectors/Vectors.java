package dev.totum.samples.vectors;

import static dev.totum.samples.vectors.Naturals.addSucc;
import static dev.totum.samples.vectors.Naturals.addZero;

import dev.totum.At;
import dev.totum.Data;
import dev.totum.Fun;
import dev.totum.Indexed;
import dev.totum.Proof;
import dev.totum.That;
import dev.totum.samples.vectors.Naturals.Nat;
import dev.totum.samples.vectors.Naturals.Succ;
import dev.totum.samples.vectors.Naturals.Zero;
import java.util.function.BiFunction;

/** In checked code, none of these can be given a vector that is too short. */
public final class Vectors {
  private Vectors() {}

  @Data
  @Indexed("Nat")
  public sealed interface Vec<A> {}

  public record Nil<A>() implements @At("new Zero()") Vec<A> {}

  public record Cons<A>(A head, @At("n") Vec<A> tail) implements @At("new Succ(n)") Vec<A> {}

  /** A position in a vector of the same index. */
  @Data
  @Indexed("Nat")
  public sealed interface Position {}

  public record First() implements @At("new Succ(n)") Position {}

  public record Next(@At("n") Position previous) implements @At("new Succ(n)") Position {}

  @Fun
  public static <A> @At("n") Vec<A> repeat(A element, Nat n) {
    return switch (n) {
      case Zero() -> new Nil<>();
      case Succ(var p) -> new Cons<>(element, repeat(element, p));
    };
  }

  @Fun
  public static <A> @That("result == n") Nat length(@At("n") Vec<A> vector) {
    return vector instanceof Cons<A> cell ? new Succ(length(cell.tail())) : new Zero();
  }

  @Fun
  public static <A> A get(@At("n") Vec<A> vector, @At("n") Position position) {
    return switch (vector) {
      case Nil<A>() -> Proof.impossible();
      case Cons<A>(var head, var tail) -> position instanceof Next(var p) ? get(tail, p) : head;
    };
  }

  @Fun
  public static <A> @At("Naturals.add(m, n)") Vec<A> append(
      @At("m") Vec<A> front, @At("n") Vec<A> back) {
    return front instanceof Cons<A>(var head, var tail)
        ? new Cons<>(head, append(tail, back))
        : back;
  }

  @Fun
  public static <A, B, C> @At("n") Vec<C> zip(
      @At("n") Vec<A> left, @At("n") Vec<B> right, BiFunction<A, B, C> combine) {
    if (!(left instanceof Cons<A>(var a, var moreLeft))) {
      return new Nil<>();
    }
    return right instanceof Cons<B>(var b, var moreRight)
        ? new Cons<>(combine.apply(a, b), zip(moreLeft, moreRight, combine))
        : Proof.impossible();
  }

  /** Takes linear time: evaluators leave out the lemmas, and the lengths that they are given. */
  @Fun
  public static <A> @At("n") Vec<A> reverse(@At("n") Vec<A> vector) {
    Proof.by(addZero(length(vector)));
    return reverseOnto(vector, new Nil<>());
  }

  @Fun
  private static <A> @At("Naturals.add(m, n)") Vec<A> reverseOnto(
      @At("m") Vec<A> rest, @At("n") Vec<A> done) {
    if (!(rest instanceof Cons<A>(var head, var tail))) {
      return done;
    }
    Proof.by(addSucc(length(tail), length(done)));
    return reverseOnto(tail, new Cons<>(head, done));
  }
}
