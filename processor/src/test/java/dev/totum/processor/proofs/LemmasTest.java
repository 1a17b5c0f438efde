package dev.totum.processor.proofs;

import dev.totum.processor.testing.Programs;
import org.junit.jupiter.api.Test;

class LemmasTest {
  @Test
  void provesLawsOfNumbers() {
    Programs.accepted(
        Prelude.with(
            """
            @Fun static @That("add(add(x, y), z) == add(x, add(y, z))") Proof associates(Nat x, Nat y, Nat z) {
              return z instanceof Succ(var p) ? Proof.by(associates(x, y, p)) : Proof.by();
            }
            @Fun static @That("add(new Zero(), x) == x") Proof zeroLeft(Nat x) {
              if (x instanceof Succ s) return Proof.by(zeroLeft(s.pred()));
              return Proof.by();
            }
            @Fun static @That("add(new Succ(x), y) == new Succ(add(x, y))") Proof succLeft(Nat x, Nat y) {
              return y instanceof Succ(var p) ? succLeft(x, p) : Proof.by();
            }
            @Fun static @That("add(x, y) == add(y, x)") Proof commutes(Nat x, Nat y) {
              return y instanceof Succ(var p) ? Proof.by(commutes(x, p), succLeft(p, x)) : zeroLeft(x);
            }
            @Fun static Nat times(Nat x, Nat y) {
              return y instanceof Succ(var p) ? add(times(x, p), x) : new Zero();
            }
            @Fun static @That("times(x, add(y, z)) == add(times(x, y), times(x, z))") Proof distributes(Nat x, Nat y, Nat z) {
              return switch (z) {
                case Zero none -> Proof.by();
                case Succ(var p) -> Proof.by(distributes(x, y, p), associates(times(x, y), times(x, p), x));
              };
            }
            static final Nat TWO = new Succ(new Succ(new Zero()));
            @Fun static @That("times(times(TWO, TWO), times(TWO, TWO)) == times(TWO, times(TWO, add(TWO, TWO)))") Proof sixteen() {
              return Proof.by();
            }
            @Fun static @That("y == x") Proof symmetric(Nat x, Nat y, @That("x == y") Proof given) { return Proof.by(given); }
            @Fun static @That("x == y") Proof injective(Nat x, Nat y, @That("new Succ(x) == new Succ(y)") Proof given) { return given; }
            @Fun static @That("x == y") Proof cancels(Nat x, Nat y, Nat z, @That("add(x, z) == add(y, z)") Proof given) {
              return z instanceof Succ(var p) ? cancels(x, y, p, Proof.by(given)) : Proof.by(given);
            }
            @Fun static @That("x != new Succ(x)") Proof acyclic(Nat x) { return Proof.by(); }
            @Fun static boolean even(Nat x) { return !(x instanceof Succ(var p)) || odd(p); }
            @Fun static boolean odd(Nat x) { return x instanceof Succ(var p) && even(p); }
            @Fun static @That("even(x) == !odd(x)") Proof opposite(Nat x) {
              return x instanceof Succ(var p) ? Proof.by(opposite(p)) : Proof.by();
            }
            @Fun static @That("even(add(x, x))") Proof doubles(Nat x) {
              if (!(x instanceof Succ(var p))) return Proof.by();
              @That("add(x, x) == new Succ(new Succ(add(p, p)))") Proof step = succLeft(p, p);
              return Proof.by(step, doubles(p));
            }
            """));
  }

  @Test
  void provesLawsOfListsAndTrees() {
    Programs.accepted(
        Prelude.with(
            """
            @Data sealed interface Seq<A> {}
            record End<A>() implements Seq<A> {}
            record Link<A>(A head, Seq<A> tail) implements Seq<A> {}
            @Fun static <A> Seq<A> append(Seq<A> xs, Seq<A> ys) {
              return xs instanceof Link<A>(var h, var t) ? new Link<>(h, append(t, ys)) : ys;
            }
            @Fun static <A> Seq<A> reverse(Seq<A> xs) {
              return xs instanceof Link<A>(var h, var t) ? append(reverse(t), new Link<>(h, new End<>())) : xs;
            }
            @Fun static <A> Nat length(Seq<A> xs) { return xs instanceof Link<A> l ? new Succ(length(l.tail())) : new Zero(); }
            @Fun static <A, B> Seq<B> map(Function<A, B> f, Seq<A> xs) {
              return xs instanceof Link<A>(var h, var t) ? new Link<>(f.apply(h), map(f, t)) : new End<>();
            }
            @Fun static <A> @That("append(xs, new End<>()) == xs") Proof unit(Seq<A> xs) {
              return xs instanceof Link<A>(var h, var t) ? unit(t) : Proof.by();
            }
            @Fun static <A> @That("append(append(a, b), c) == append(a, append(b, c))") Proof associates(Seq<A> a, Seq<A> b, Seq<A> c) {
              return a instanceof Link<A>(var h, var t) ? associates(t, b, c) : Proof.by();
            }
            @Fun static <A> @That("reverse(append(a, b)) == append(reverse(b), reverse(a))") Proof flips(Seq<A> a, Seq<A> b) {
              return switch (a) {
                case End<A> end -> Proof.by(unit(reverse(b)));
                case Link<A>(var h, var t) -> Proof.by(flips(t, b), associates(reverse(b), reverse(t), new Link<>(h, new End<>())));
              };
            }
            @Fun static <A> @That("reverse(reverse(xs)) == xs") Proof involutive(Seq<A> xs) {
              return xs instanceof Link<A>(var h, var t) ? Proof.by(involutive(t), flips(reverse(t), new Link<>(h, new End<>()))) : Proof.by();
            }
            @Fun static <A, B> @That("length(map(f, xs)) == length(xs)") Proof keepsLength(Function<A, B> f, Seq<A> xs) {
              return xs instanceof Link<A>(var h, var t) ? keepsLength(f, t) : Proof.by();
            }
            @Fun static <A> Seq<A> copy(Seq<A> xs) { return map(x -> x, xs); }
            @Fun static <A> @That("copy(xs) == xs") Proof copies(Seq<A> xs) {
              return xs instanceof Link<A>(var h, var t) ? copies(t) : Proof.by();
            }
            @Fun static boolean sorted(Seq<Integer> xs) {
              return !(xs instanceof Link<Integer>(var a, Link<Integer> rest)) || (a <= rest.head() && sorted(rest));
            }
            @Fun static Seq<Integer> insert(int x, Seq<Integer> xs) {
              return xs instanceof Link<Integer>(var h, var t) && h < x ? new Link<>(h, insert(x, t)) : new Link<>(x, xs);
            }
            @Fun static @That("sorted(insert(x, xs))") Proof keepsOrder(int x, @That("sorted(xs)") Seq<Integer> xs) {
              return xs instanceof Link<Integer>(var h, Link<Integer> t) ? Proof.by(keepsOrder(x, t)) : Proof.by();
            }
            @Fun static int sum(Seq<Integer> xs) { return xs instanceof Link<Integer>(var h, var t) ? h + sum(t) : 0; }
            @Fun static @That("sum(append(a, b)) == (int) (sum(a) + sum(b))") Proof sums(Seq<Integer> a, Seq<Integer> b) {
              return a instanceof Link<Integer>(var h, var t) ? sums(t, b) : Proof.by();
            }
            @Data sealed interface Tree {
              @Fun Tree mirror();
            }
            record Leaf(String name) implements Tree { public Tree mirror() { return this; } }
            record Fork(Tree left, Tree right) implements Tree { public Tree mirror() { return new Fork(right.mirror(), left.mirror()); } }
            @Fun static @That("t.mirror().mirror().equals(t)") Proof mirrors(Tree t) {
              return t instanceof Fork(var l, var r) ? Proof.by(mirrors(l), mirrors(r)) : Proof.by();
            }
            enum Light { RED, AMBER, GREEN }
            @Fun static Light next(Light l) { return switch (l) { case RED -> Light.GREEN; case GREEN -> Light.AMBER; case AMBER -> Light.RED; }; }
            @Fun static @That("next(next(next(l))) == l && next(RED) == Light.GREEN") Proof cycles(Light l) {
              return switch (l) { case RED -> Proof.by(); default -> Proof.by(); };
            }
            @Data sealed interface Expr {}
            record Num(long value) implements Expr {}
            record Plus(Expr left, Expr right) implements Expr {}
            record Over(Expr left, Expr right) implements Expr {}
            @Fun static long eval(Expr e) {
              return switch (e) { case Num(var v) -> v; case Plus(var l, var r) -> eval(l) + eval(r); case Over(var l, var r) -> eval(l) / eval(r); };
            }
            @Fun static Expr simplify(Expr e) {
              return switch (e) {
                case Plus(Num(var v), var r) when v == 0 -> simplify(r);
                case Plus(var l, var r) -> new Plus(simplify(r), simplify(l));
                case Over(var l, var r) -> new Over(simplify(l), simplify(r));
                case Num n -> n;
              };
            }
            @Fun static @That("eval(simplify(e)) == eval(e)") Proof preserves(Expr e) {
              return switch (e) {
                case Plus(Num n, var r) -> Proof.by(preserves(r));
                case Plus(var l, var r) -> Proof.by(preserves(l), preserves(r));
                case Over(var l, var r) -> Proof.by(preserves(l), preserves(r));
                case Num n -> Proof.by();
              };
            }
            """));
  }

  @Test
  void leavesProofsOutOfEvaluators() {
    Programs.run(
        Prelude.with(
            """
            @Fun static long slow(@That("n >= 0") int n) { return n < 2 ? 1 : slow(n - 1) + slow(n - 2); }
            @Fun static @That("x == x") Proof same(long x) { return Proof.by(); }
            @Fun static @That("n == n") Proof costly(@That("n >= 0") int n) {
              return n == 0 ? Proof.by() : Proof.by(costly(n - 1), costly(n - 1));
            }
            record Sum(Nat x, Nat y, Nat total, @That("total == add(x, y)") Proof why) {}
            @Fun static Sum sum(Nat x, Nat y) { return new Sum(x, y, add(x, y), Proof.by(costly(500), same(slow(500)))); }
            @Fun static int checks(int x) { Proof.by(same(10 / x)); return x; }
            public static void main(String[] args) {
              assert HolderEval.sum(nat(1), nat(2)).total().equals(nat(3));
              assert HolderEval.costly(500) == Proof.by();
              try {
                HolderEval.checks(0);
                assert false : "what the source throws outside the proof stays";
              } catch (ArithmeticException expected) {}
            }
            """));
  }
}
