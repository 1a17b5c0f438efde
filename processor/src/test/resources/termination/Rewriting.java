import dev.totum.*;

/** Rewrite systems over one type of terms, with one test for each rule. */
@Fun
class Rewriting {
  @Data sealed interface T {}
  record Stuck() implements T {}
  record Yes() implements T {}
  record No() implements T {}
  record Z() implements T {}
  record S(T pred) implements T {}
  record Nil() implements T {}
  record Cons(T head, T tail) implements T {}
  record Pair(T left, T right) implements T {}
  record From(T start) implements T {}

  static T greater(T x, T y) {
    if (x instanceof Z) return new No();
    if (x instanceof S && y instanceof Z) return new Yes();
    if (x instanceof S(var a) && y instanceof S(var b)) return greater(a, b);
    return new Stuck();
  }

  static T both(T x, T y) { return x instanceof Yes ? y : new No(); }

  static T either(T x, T y) { return x instanceof Yes ? x : y; }

  static T pred(T x) { return x instanceof S(var p) ? p : new Z(); }

  /** The flag speaks of the arguments before they were lowered. */
  static T down(T flag, T x, T y) {
    if (flag instanceof Yes) return down(both(greater(x, new Z()), greater(y, new Z())), pred(x), y);
    return x;
  }

  static T downEither(T flag, T x, T y) {
    if (flag instanceof Yes) return downEither(either(greater(x, new Z()), greater(y, new Z())), pred(x), y); // termination: downEither
    return x;
  }

  static T chase(T flag, T x, T y) {
    if (flag instanceof Yes) return chase(greater(x, y), new S(x), new S(new S(y)));
    return x;
  }

  static T keepPace(T flag, T x, T y) {
    if (flag instanceof Yes) return keepPace(greater(x, y), new S(x), new S(y)); // termination: keepPace
    return x;
  }

  static T average(T x, T y) {
    if (x instanceof S(var a)) return average(a, new S(y));
    if (y instanceof S(S(S(var b)))) return new S(average(new S(x), b));
    return y;
  }

  static T split(T xs) {
    if (xs instanceof Cons(var x, var rest)) return deal(x, split(rest));
    return new Pair(new Nil(), new Nil());
  }

  static T deal(T x, T halves) {
    if (halves instanceof Pair(var left, var right)) return new Pair(new Cons(x, right), left);
    return new Stuck();
  }

  static T sort(T xs) {
    if (xs instanceof Cons(var x, var rest)) return sortHalves(split(rest));
    return xs;
  }

  static T sortHalves(T halves) {
    if (halves instanceof Pair(var left, var right)) return new Pair(sort(left), sort(right));
    return new Stuck();
  }

  /** The tail grows, but is never looked at. */
  static T mark(T t) {
    if (t instanceof From(var x)) return from(mark(x));
    if (t instanceof Cons(var x, var rest)) return new Cons(mark(x), rest);
    if (t instanceof S(var x)) return new S(mark(x));
    return t;
  }

  static T from(T x) { return new Cons(mark(x), new From(new S(x))); }

  static T markAll(T t) {
    if (t instanceof From(var x)) return markAll(new Cons(x, new From(new S(x)))); // termination: markAll
    if (t instanceof Cons(var x, var rest)) return new Cons(x, markAll(rest));
    return t;
  }
}
