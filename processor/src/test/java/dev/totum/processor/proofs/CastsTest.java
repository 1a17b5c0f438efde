package dev.totum.processor.proofs;

import dev.totum.processor.testing.Programs;
import dev.totum.processor.testing.Refusals;
import org.junit.jupiter.api.Test;

/** The examples in section 3 of Stump, Sjoberg and Weirich, and each rule of their figure 6. */
class CastsTest {
  @Test
  void provesAdditionInsideAndOutside() {
    Programs.run(
        Prelude.with(
            """
            @Partial static Nat plus(Nat x, Nat y) { return y instanceof Succ(var p) ? new Succ(plus(x, p)) : x; }
            @Fun static @That("terminates(plus(x, y))") Proof total(Nat x, Nat y) {
              return y instanceof Succ(var p) ? Proof.by(total(x, p)) : Proof.by();
            }
            @Fun static @That("plus(x, y) == add(x, y)") Proof agrees(Nat x, Nat y) {
              return switch (y) { case Zero z -> Proof.by(); case Succ(var p) -> Proof.by(agrees(x, p)); };
            }
            @Fun static Nat outside(Nat x, Nat y) { return Proof.cast(plus(x, y), total(x, y)); }
            @Fun static @That("result == add(x, y)") Nat converted(Nat x, Nat y) { return Proof.cast(plus(x, y), agrees(x, y)); }
            @Fun static Nat given(Nat x, @That("terminates(plus(x, x))") Proof ends) { return Proof.cast(plus(x, x), ends); }
            @Fun static Nat passes(Nat x) { return given(x, total(x, x)); }
            @Fun static @That("terminates(new Succ(plus(x, plus(x, x))))") Proof whole(Nat x) { return Proof.by(agrees(x, x), total(x, add(x, x))); }
            @Fun static Nat nested(Nat x) { return Proof.cast(new Succ(plus(x, plus(x, x))), whole(x)); }
            @Fun static Nat chained(Nat x) {
              Nat two = Proof.cast(plus(x, x), total(x, x));
              return Proof.cast(plus(two, x), total(two, x));
            }
            @Fun static Function<Nat, Nat> later(Nat x) { return y -> Proof.cast(plus(x, y), total(x, y)); }

            @Partial static Nat spin(Nat x) { return spin(x); }
            @Fun static @That("plus(x, new Succ(y)) == new Succ(plus(x, y))") Proof join(Nat x, Nat y) { return Proof.by(); }
            @Fun static @That("new Succ(spin(x)) == new Succ(spin(y))") Proof conversion(Nat x, Nat y, @That("x == y") Proof same) { return same; }
            @Fun static @That("terminates(add(x, x)) && terminates(x)") Proof reify(Nat x) { return Proof.by(); }
            @Fun static @That("terminates(plus(x, y))") Proof inversion(Nat x, Nat y, @That("terminates(plus(x, new Succ(y)))") Proof whole) { return whole; }
            @Fun static @That("terminates(spin(x))") Proof context(Nat x, @That("terminates(add(x, spin(x)))") Proof whole) { return whole; }
            @Fun static Nat contradiction(Nat x, @That("new Zero() == new Succ(x)") Proof absurd) { return Proof.impossible(absurd); }
            static class Underflow extends Exception { Underflow(String why) { super(why); } }
            @Partial static Nat pred(Nat x) throws Underflow {
              if (x instanceof Succ(var p)) return p;
              throw new Underflow("nothing is below " + x);
            }
            @Fun static Nat same(Nat x) throws Underflow { return Proof.cast(pred(new Succ(x)), Proof.by()); }
            @Fun static @That("!terminates(pred(new Zero())) && pred(new Succ(x)) == x") Proof abort(Nat x) { return Proof.by(); }
            public static void main(String[] args) {
              assert HolderEval.outside(nat(2), nat(3)).equals(nat(5)) && HolderEval.converted(nat(2), nat(3)).equals(nat(5));
              assert HolderEval.passes(nat(2)).equals(nat(4)) && HolderEval.chained(nat(2)).equals(nat(6));
              assert HolderEval.add(nat(2), nat(3)).equals(nat(5)) && HolderEval.nested(nat(2)).equals(nat(7));
              assert HolderEval.later(nat(1)).apply(nat(1)).equals(nat(2));
            }
            """));
  }

  @Test
  void handsItsOwnRecursionToAHelperWithAProof() {
    String helper =
        """
        @Fun static Nat helper(Nat x, UnaryOperator<Nat> f, @That("terminates(f.apply(x))") Proof ends) { return Proof.cast(f.apply(x), ends); }
        """;
    Programs.run(
        Prelude.with(
            helper
                + """
                @Fun static Nat zero(Nat x) { return x instanceof Succ(var p) ? helper(p, Holder::zero, Proof.by()) : x; }
                public static void main(String[] args) {
                  assert zero(nat(3)).equals(nat(0)) && HolderEval.zero(nat(3)).equals(nat(0));
                }
                """));
    Refusals.assertRefused(
        Prelude.with(
            helper
                + """
                @Fun static Nat same(Nat x) { return x instanceof Succ ? helper(x, Holder::same, Proof.by()) : x; } // termination: same
                @Partial static Nat spin(Nat x) { return spin(x); }
                @Fun static Nat general(Nat x) { return helper(x, Holder::spin, Proof.by()); } // effect: spin is @Partial
                """));
  }

  @Test
  void provesDivisionByABound() {
    Programs.run(
        Prelude.with(
            """
            @Partial static boolean lte(Nat x, Nat y) {
              return switch (x) {
                case Zero z -> true;
                case Succ(var a) -> switch (y) { case Zero z -> false; case Succ(var b) -> lte(a, b); };
              };
            }
            @Fun static Nat minus(Nat x, Nat y) { return x instanceof Succ(var a) && y instanceof Succ(var b) ? minus(a, b) : x; }
            @Fun static @That("terminates(lte(x, y))") Proof compares(Nat x, Nat y) {
              return x instanceof Succ(var a) && y instanceof Succ(var b) ? compares(a, b) : Proof.by();
            }
            @Fun static @That("lte(x, x) == true") Proof reflexive(Nat x) { return x instanceof Succ(var a) ? reflexive(a) : Proof.by(); }
            @Fun static @That("lte(x, new Succ(y))") Proof weaken(Nat x, Nat y, @That("lte(x, y)") Proof below) {
              return x instanceof Succ(var a) ? y instanceof Succ(var b) ? weaken(a, b, below) : Proof.impossible(below) : Proof.by();
            }
            @Fun static @That("lte(minus(x, z), y)") Proof shrinks(Nat x, Nat z, Nat y, @That("lte(x, y)") Proof below) {
              if (!(x instanceof Succ(var a) && z instanceof Succ(var c))) return below;
              return y instanceof Succ(var b) ? weaken(minus(a, c), b, shrinks(a, c, b, below)) : Proof.impossible(below);
            }
            @Fun static Nat div(Nat z, Nat bound, Nat x, @That("lte(x, bound) == true") Proof below) {
              if (!(z instanceof Succ(var c) && x instanceof Succ(var a)) || !Proof.cast(lte(z, x), compares(z, x))) return new Zero();
              return bound instanceof Succ(var b) ? new Succ(div(z, b, minus(x, z), shrinks(a, c, b, below))) : Proof.impossible(below);
            }
            @Fun static Nat divide(Nat x, Nat z) { return div(z, x, x, reflexive(x)); }

            @Partial static Nat quotient(Nat x, Nat z) { return lte(z, x) ? new Succ(quotient(minus(x, z), z)) : new Zero(); }
            @Fun static @That("terminates(quotient(x, new Succ(c)))") Proof divides(Nat x, Nat c, Nat bound, @That("lte(x, bound)") Proof below) {
              if (!(x instanceof Succ(var a))) return Proof.by();
              return bound instanceof Succ(var b)
                  ? Proof.by(compares(c, a), divides(minus(a, c), c, b, shrinks(a, c, b, below)))
                  : Proof.impossible(below);
            }
            @Fun static Nat bySuccessor(Nat x, Nat c) { return Proof.cast(quotient(x, new Succ(c)), divides(x, c, x, reflexive(x))); }
            public static void main(String[] args) {
              assert HolderEval.divide(nat(7), nat(2)).equals(nat(3)) && HolderEval.bySuccessor(nat(9), nat(2)).equals(nat(3));
            }
            """));
  }

  @Test
  void castsCallsOnIntegers() {
    Programs.run(
        Prelude.with(
            """
            @Partial static long down(long n) { return n == 0 ? 0 : 1 + down(n - 1); }
            @Fun static @That("terminates(down(n))") Proof ends(@That("n >= 0") long n) { return n == 0 ? Proof.by() : Proof.by(ends(n - 1)); }
            @Fun static long count(long n) { return n < 0 ? 0 : Proof.cast(down(n), ends(n)); }
            @Partial static int collatz(long n) { return n == 1 ? 0 : 1 + collatz(n % 2 == 0 ? n / 2 : 3 * n + 1); }
            @Fun static @That("result == 111") int known() { return Proof.cast(collatz(27), Proof.by()); }
            @Trusted("the conjecture") static @That("terminates(collatz(n))") Proof conjecture(@That("n > 0") long n) { return Proof.by(); }
            @Fun static int believed(long n) { return n > 0 ? Proof.cast(collatz(n), conjecture(n)) : 0; }
            @Partial static int m91(int n) { return n > 100 ? n - 10 : m91(m91(n + 11)); }
            @Fun @Decreases("101 - n") static @That("m91(n) == (n > 100 ? n - 10 : 91)") Proof value(int n) {
              return n > 100 ? Proof.by() : Proof.by(value(n + 11), value(n >= 90 ? n + 1 : 91 > n ? 91 : n + 1));
            }
            @Fun static int nested(int n) { return Proof.cast(m91(n), value(n)); }
            @Partial static int gcd(int a, int b) { return b == 0 ? a : gcd(b, a % b); }
            @Fun static @That("terminates(gcd(a, b))") Proof euclid(@That("a >= 0") int a, @That("b >= 0") int b) {
              return b == 0 ? Proof.by() : euclid(b, a % b);
            }
            @Partial static boolean even(Nat x) { return !(x instanceof Succ(var p)) || odd(p); }
            @Partial static boolean odd(Nat x) { return x instanceof Succ(var p) && even(p); }
            @Fun static @That("terminates(even(x)) && terminates(odd(x))") Proof both(Nat x) { return x instanceof Succ(var p) ? both(p) : Proof.by(); }
            @Fun static boolean isEven(Nat x) { return Proof.cast(even(x), both(x)); }
            public static void main(String[] args) {
              assert HolderEval.count(1_000_000) == 1_000_000 && HolderEval.known() == 111 && HolderEval.believed(6) == 8;
              assert HolderEval.nested(-5) == 91 && HolderEval.isEven(nat(4));
            }
            """));
  }

  @Test
  void provesNestedAndFilteredRecursion() {
    Programs.accepted(
        Prelude.with(
            """
            @Data sealed interface L {}
            record E() implements L {}
            record C(int h, L t) implements L {}
            @Fun static L app(L a, L b) { return switch (a) { case E e -> b; case C(var h, var t) -> new C(h, app(t, b)); }; }
            @Fun static L below(int p, L l) { return switch (l) { case E e -> l; case C(var h, var t) -> h < p ? new C(h, below(p, t)) : below(p, t); }; }
            @Fun static L above(int p, L l) { return switch (l) { case E e -> l; case C(var h, var t) -> h >= p ? new C(h, above(p, t)) : above(p, t); }; }
            @Partial static L qs(L l) { return switch (l) { case E e -> l; case C(var h, var t) -> app(qs(below(h, t)), new C(h, qs(above(h, t)))); }; }
            @Fun static @That("terminates(qs(l))") Proof qsEnds(L l) {
              return switch (l) { case E e -> Proof.by(); case C(var h, var t) -> Proof.by(qsEnds(below(h, t)), qsEnds(above(h, t))); };
            }
            @Fun static L sort(L l) { return Proof.cast(qs(l), qsEnds(l)); }
            @Partial static Nat ack(Nat m, Nat n) {
              if (!(m instanceof Succ(var a))) return new Succ(n);
              return n instanceof Succ(var b) ? ack(a, ack(m, b)) : ack(a, new Succ(new Zero()));
            }
            @Fun static @That("terminates(ack(m, n))") Proof ackEnds(Nat m, Nat n) {
              if (!(m instanceof Succ(var a))) return Proof.by();
              if (!(n instanceof Succ(var b))) return Proof.by(ackEnds(a, new Succ(new Zero())));
              return Proof.by(ackEnds(m, b), ackEnds(a, Proof.cast(ack(m, b), ackEnds(m, b))));
            }
            @Fun static Nat ack2(Nat m) { return Proof.cast(ack(m, m), ackEnds(m, m)); }
            """));
  }

  @Test
  void castsOnPartOfADomain() {
    Programs.accepted(
        Prelude.with(
            """
            @Data @Indexed("Nat") sealed interface Even {}
            record EZ() implements @At("new Zero()") Even {}
            record ES(Nat n, @At("n") Even e) implements @At("new Succ(new Succ(n))") Even {}
            @Partial static Nat half(Nat x) { if (x instanceof Zero) return x; if (x instanceof Succ(Succ(var p))) return new Succ(half(p)); return half(x); }
            @Fun static @That("terminates(half(x))") Proof he(Nat x, @At("x") Even e) { return switch (e) { case EZ z -> Proof.by(); case ES(var n, var r) -> Proof.by(he(n, r)); }; }
            @Fun static Nat h2(Nat x, @At("x") Even e) { return Proof.cast(half(x), he(x, e)); }
            @Fun static boolean ev(Nat x) { return switch (x) { case Zero z -> true; case Succ(Zero z) -> false; case Succ(Succ(var p)) -> ev(p); }; }
            @Fun static @That("terminates(half(x))") Proof he2(Nat x, @That("ev(x)") Proof e) { return switch (x) { case Zero z -> Proof.by(); case Succ(Zero z) -> Proof.impossible(e); case Succ(Succ(var p)) -> he2(p, e); }; }
            @Fun static Nat h3(Nat x) { return ev(x) ? Proof.cast(half(x), he2(x, Proof.by())) : x; }
            @Fun static boolean ev2(Nat x) { return x instanceof Zero || x instanceof Succ(Succ(var p)) && ev2(p); }
            @Fun static @That("terminates(half(x))") Proof he3(@That("ev2(x)") Nat x) { return x instanceof Succ(Succ(var p)) ? he3(p) : Proof.by(); }
            @Fun static Nat h4(Nat x) { return ev2(x) ? Proof.cast(half(x), he3(x)) : x; }
            @Fun static Nat h5(Nat x) { return Proof.cast(half(add(x, x)), dbls(x)); }
            @Fun static @That("add(new Succ(x), y) == new Succ(add(x, y))") Proof sl(Nat x, Nat y) { return switch (y) { case Zero z -> Proof.by(); case Succ(var p) -> sl(x, p); }; }
            @Fun static @That("terminates(half(add(x, x)))") Proof dbls(Nat x) { return switch (x) { case Zero z -> Proof.by(); case Succ(var p) -> Proof.by(dbls(p), sl(p, p)); }; }
            @Partial static <A> Vec<A> pid(Vec<A> v) { return v instanceof Cons<A>(var h, var t) ? new Cons<>(h, pid(t)) : v; }
            @Fun static <A> @That("terminates(pid(v))") Proof pe(Vec<A> v) { return v instanceof Cons<A> c ? pe(c.tail()) : Proof.by(); }
            @Fun static <A> Vec<A> pc(Vec<A> v) { return Proof.cast(pid(v), pe(v)); }
            """));
  }
}
