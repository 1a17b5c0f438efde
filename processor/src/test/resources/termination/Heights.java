import dev.totum.*;
import java.util.*;
import java.util.function.*;

/** Written sizes. */
@Fun
class Heights {
  @Data sealed interface Nat {}
  record Zero() implements Nat {}
  record Succ(Nat pred) implements Nat {}

  @Data record Tree(int value, List<Tree> children) {}

  @Data sealed interface Bin {}
  record Leaf() implements Bin {}
  record Fork(Bin left, int key, Bin right) implements Bin {}

  @Data sealed interface Seq<A> {}
  record Nil<A>() implements Seq<A> {}
  record Cons<A>(A head, Seq<A> tail) implements Seq<A> {}

  record Pair<A, B>(A first, B second) {}

  static @Sized("i") Bin mirror(@Sized("i") Bin t) {
    return t instanceof Fork(var l, var k, var r) ? new Fork(mirror(r), k, mirror(l)) : new Leaf();
  }

  static @Sized("i+1") Bin join(@Sized("i") Bin l, @Sized("i") Bin r) { return new Fork(l, 0, r); }

  static @Sized("i+1") Bin insert(int x, @Sized("i") Bin t) {
    if (!(t instanceof Fork(var l, var k, var r))) return new Fork(new Leaf(), x, new Leaf());
    return x < k ? new Fork(insert(x, l), k, r) : new Fork(l, k, insert(x, r));
  }

  static @Sized("i") Bin full(@Sized("i") Bin t) {
    return t instanceof Fork(var l, var k, var r) ? join(full(l), full(l)) : t;
  }

  static int widest(Bin t) { return t instanceof Fork(var l, var k, var r) ? 1 + widest(full(l)) : 0; }

  static @Sized("i") Nat max(@Sized("i") Nat x, @Sized("i") Nat y) {
    if (!(x instanceof Succ(var a))) return y;
    return y instanceof Succ(var b) ? new Succ(max(a, b)) : x;
  }

  static @Sized("i") Nat minus(@Sized("i") Nat x, Nat y) {
    return x instanceof Succ(var a) && y instanceof Succ(var b) ? minus(a, b) : x;
  }

  static @Sized("i") Nat divide(@Sized("i") Nat x, Nat y) {
    return x instanceof Succ(var a) ? new Succ(divide(minus(a, y), y)) : new Zero();
  }

  static Optional<@Sized("i") Nat> pred(@Sized("i+1") Nat n) {
    return n instanceof Succ(var p) ? Optional.of(p) : Optional.empty();
  }

  static @Sized("i+1") Nat zero() { return new Zero(); }

  static <A, B> @Sized("i") Seq<B> map(Function<A, B> f, @Sized("i") Seq<A> xs) {
    return xs instanceof Cons<A>(var x, var rest) ? new Cons<>(f.apply(x), map(f, rest)) : new Nil<>();
  }

  static <A> Pair<@Sized("i") Seq<A>, @Sized("i") Seq<A>> deal(@Sized("i") Seq<A> xs) {
    if (!(xs instanceof Cons<A>(var x, var rest))) return new Pair<>(xs, xs);
    var both = deal(rest);
    return new Pair<>(new Cons<>(x, both.second()), both.first());
  }

  static @Sized("i") Nat first(Seq<@Sized("i") Nat> xs) { return xs instanceof Cons<Nat>(var x, var rest) ? x : new Zero(); }

  static List<@Sized("i") Tree> children(@Sized("i+1") Tree t) { return t.children(); }

  static int steps(Function<@Sized("k") Bin, @Sized("k") Bin> f, Bin t) {
    return t instanceof Fork(var l, var k, var r) ? 1 + steps(f, f.apply(l)) : 0;
  }

  static Bin swap(Bin t) { return t instanceof Fork(var l, var k, var r) ? new Fork(r, k, l) : t; }

  static int use(Bin t) { return steps(Heights::swap, t) + steps(b -> b, t) + steps(b -> new Leaf(), t); }

  static int below(ToIntFunction<@Sized("i") Nat> f, @Sized("i+1") Nat n) { return n instanceof Succ(var p) ? f.applyAsInt(p) : 0; }

  static @Sized("i") Nat next(@Sized("i") Nat n) { return new Succ(n); } // size: The inferred bound is i+1

  static @Sized("i") Nat other(@Sized("i") Nat n, @Sized("j") Nat m) { return m; } // size: The inferred bound is j

  static @Sized("i") Nat twice(@Sized("i") Nat n) { return n instanceof Succ(var p) ? new Succ(new Succ(twice(p))) : n; } // size: No bound of the form i+n

  static @Sized("i") Bin rotate(@Sized("i") Bin t) { return t instanceof Fork(Fork(var a, var j, var b), var k, var c) ? new Fork(a, j, new Fork(b, k, c)) : t; } // size: The inferred bound is i+1

  static int same(ToIntFunction<@Sized("i") Nat> f, @Sized("i+1") Nat n) { return f.applyAsInt(n); } // size: what same passes to f

  static Function<@Sized("i") Nat, Nat> made() { return n -> n; } // size: not admissible

  static <A> Seq<@Sized("i") Seq<A>> nested(Seq<Seq<A>> lists) { return lists; } // size: other values of the same type

  static int repeat(UnaryOperator<@Sized("k") Nat> f, Nat n) { return n instanceof Succ(var p) ? repeat(f, f.apply(p)) : 0; }

  static int any(UnaryOperator<Nat> f, Nat n) { return repeat(f, n); } // size: No bound of the form k+n
  static int grow(Nat n) { return repeat(Succ::new, n); } // size: The inferred bound is k+1
  static int constant(Nat n) { return repeat(m -> n, n); } // size: passed to repeat as f
  @Partial static int loose(Nat n) { return repeat(Succ::new, n); } // size: The inferred bound is k+1

  static Nat anyResult(Function<Nat, @Sized("k") Nat> f, Nat n) { return f.apply(n); } // size: stands for every size
}
