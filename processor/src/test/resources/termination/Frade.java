import dev.totum.*;
import java.util.Optional;
import java.util.function.Function;

/** Frade's examples 3.4.1 to 3.4.6. Only the "exact" typings are written, since they are the point. */
@Fun
class Frade {
  @Data sealed interface Nat {}
  record Zero() implements Nat {}
  record Succ(Nat pred) implements Nat {}

  @Data sealed interface Seq<A> {}
  record Nil<A>() implements Seq<A> {}
  record Cons<A>(A head, Seq<A> tail) implements Seq<A> {}

  @Data sealed interface Ordinal {}
  record First() implements Ordinal {}
  record Next(Ordinal before) implements Ordinal {}
  record Limit(Function<Nat, Ordinal> below) implements Ordinal {}

  @Data record Rose<A>(A label, Seq<Rose<A>> children) {}

  @Data sealed interface Bin<A> {}
  record Tip<A>() implements Bin<A> {}
  record Fork<A>(A label, Bin<A> left, Bin<A> right) implements Bin<A> {}

  // 3.4.1
  static Nat plus(Nat x, Nat y) { return x instanceof Succ(var p) ? new Succ(plus(p, y)) : y; }

  static <A> Seq<A> append(Seq<A> xs, Seq<A> ys) {
    return xs instanceof Cons<A>(var x, var rest) ? new Cons<>(x, append(rest, ys)) : ys;
  }

  static <A> Seq<A> concat(Seq<Seq<A>> lists) {
    return lists instanceof Cons<Seq<A>>(var xs, var rest) ? append(xs, concat(rest)) : new Nil<>();
  }

  static Ordinal add(Ordinal x, Ordinal y) {
    return switch (x) {
      case First first -> y;
      case Next(var before) -> new Next(add(before, y));
      case Limit(var below) -> new Limit(n -> add(below.apply(n), y));
    };
  }

  // 3.4.2
  static boolean even(Nat n) { return n instanceof Succ(Succ(var p)) ? even(p) : n instanceof Zero; }

  static <A> Optional<A> answer(Bin<A> tree, Seq<Boolean> path) {
    if (!(tree instanceof Fork<A>(var label, var left, var right))) return Optional.empty();
    return path instanceof Cons<Boolean>(var turn, var rest)
        ? answer(turn ? left : right, rest)
        : Optional.of(label);
  }

  // 3.4.3
  static <A> @Sized("i") Nat length(@Sized("i") Seq<A> xs) {
    return xs instanceof Cons<A>(var x, var rest) ? new Succ(length(rest)) : new Zero();
  }

  static <A, B> Seq<B> map(Function<A, B> f, Seq<A> xs) {
    return xs instanceof Cons<A>(var x, var rest) ? new Cons<>(f.apply(x), map(f, rest)) : new Nil<>();
  }

  static <A, B> @Sized("i") Seq<B> exactMap(Function<A, B> f, @Sized("i") Seq<A> xs) { return map(f, xs); }

  // 3.4.4
  static Nat minus(Nat x, Nat y) {
    return x instanceof Succ(var a) && y instanceof Succ(var b) ? minus(a, b) : x;
  }

  static Nat divide(Nat x, Nat y) { return x instanceof Succ(var p) ? new Succ(divide(minus(p, y), y)) : x; }

  static Nat divideByAnything(Nat x, Nat y) {
    return x instanceof Succ ? new Succ(divideByAnything(minus(x, y), y)) : x; // termination: divideByAnything
  }

  static <A> Seq<A> flatten(Rose<A> tree) {
    return new Cons<>(tree.label(), concat(map(Frade::flatten, tree.children())));
  }

  // 3.4.5
  static Nat ackermann(Nat m, Nat n) {
    if (!(m instanceof Succ(var lower))) return new Succ(n);
    return ackermann(lower, n instanceof Succ(var p) ? ackermann(m, p) : new Succ(new Zero()));
  }

  static Nat sum(Rose<Nat> tree) { return plus(tree.label(), sumAll(tree.children())); }

  static Nat sumAll(Seq<Rose<Nat>> trees) {
    return trees instanceof Cons<Rose<Nat>>(var tree, var rest) ? plus(sum(tree), sumAll(rest)) : new Zero();
  }

  // 3.4.6
  static boolean atMost(Nat x, Nat y) {
    return !(x instanceof Succ(var a)) || y instanceof Succ(var b) && atMost(a, b);
  }

  static @Sized("i+1") Bin<Nat> insert(@Sized("i") Bin<Nat> tree, Nat n) {
    if (!(tree instanceof Fork<Nat>(var label, var left, var right))) return new Fork<>(n, new Tip<>(), new Tip<>());
    return atMost(n, label) ? new Fork<>(label, insert(left, n), right) : new Fork<>(label, left, insert(right, n));
  }

  static @Sized("i") Bin<Nat> toTree(@Sized("i") Seq<Nat> xs) {
    return xs instanceof Cons<Nat>(var x, var rest) ? insert(toTree(rest), x) : new Tip<>();
  }
}
