package dev.totum.processor.proofs;

import static dev.totum.processor.testing.Refusals.assertRefused;

import org.junit.jupiter.api.Test;

/** A contract holds only of the arguments that code could pass, so no string may name others. */
class StringTypesTest {
  private static final String IS_SUCC =
      """
      @Fun static @That("result") boolean isSucc(Succ s) { Nat p = s.pred(); Nat n = s; return n instanceof Succ; }
      """;

  @Test
  void keepsTypeArgumentsWithinTheirBounds() {
    assertRefused(
        Prelude.with(
            IS_SUCC
                + """
                @Fun static <A extends Succ> @That("result") boolean bounded(A a) { return isSucc(a); }
                @Fun static @That("bounded(new Zero()) && 1 == 2") Proof call() { return Proof.by(); } // type: Zero is outside the bound Succ
                record Box<A extends Succ>(A value) {}
                @Fun static @That("new Box<>(new Zero()).value() == new Zero()") Proof built() { return Proof.by(); } // type: Zero is outside the bound Succ
                @Fun static <B> @That("bounded(b)") Proof unbounded(B b) { return Proof.by(); } // type: B is outside the bound Succ

                @Fun static <B extends Succ> @That("bounded(b)") Proof within(B b) { return Proof.by(); }
                @Fun static <A extends Comparable<? super A>> A same(A a) { return a; }
                @Fun static <A extends Comparable<A>> int count(Vec<A> v) { return 0; }
                @Fun static @That("count(new Nil<>()) == 0") Proof unknown() { return Proof.by(); }
                @Fun static <B extends Comparable<B>> @That("same(b) == b && same(s) == s") Proof compared(B b, String s) { return Proof.by(); }
                """));
  }

  @Test
  void widensOnlyWhatATypeGives() {
    assertRefused(
        Prelude.with(
            IS_SUCC
                + """
                record Step<A>(Function<A, Succ> run) {}
                @Fun static Step<Succ> step() { return new Step<>(s -> s); }
                @Fun static Succ onZero(Step<Nat> step) { return step.run().apply(new Zero()); }
                @Fun static @That("isSucc(onZero(step())) && 1 == 2") Proof widened() { return Proof.by(); } // type: where Step<Nat> is needed
                @Fun static Function<? extends Nat, Succ> some() { return step().run(); }
                @Fun static @That("isSucc(some().apply(new Zero())) && 1 == 2") Proof result() { return Proof.by(); } // type: a wildcard in the type of some()
                @Fun static @That("isSucc(s.run().apply(new Zero()))") Proof parameter(Step<?> s) { return Proof.by(); } // type: a wildcard in the type of s
                record Held(Step<? extends Nat> step) {}
                @Fun static @That("isSucc(onZero(h.step()))") Proof component(Held h) { return Proof.by(); } // type: a wildcard in the type of step
                @Data sealed interface Packed {}
                record Pack<B>(Function<B, Succ> run) implements Packed {}
                @Fun static @That("isSucc(((Pack) p).run().apply(new Zero()))") Proof opened(Packed p) { return Proof.by(); } // type: a cast to Pack hides
                @Data sealed interface Same<A, B> { @Fun B to(A a); }
                record Refl<A>() implements Same<A, A> { public A to(A a) { return a; } }
                @Fun static Succ coerce(Same<Nat, Succ> same) { return same.to(new Zero()); }
                @Fun static @That("isSucc(coerce(same))") Proof byOverride(Same<Succ, Succ> same) { return Proof.by(); } // type: where Same<Nat, Succ> is needed
                interface Feeds<A> { Succ go(Function<A, Succ> f); }
                @Fun static @That("isSucc(k.go(step().run()))") Proof twiceTaken(Feeds<? super Succ> k) { return Proof.by(); } // type: a wildcard in the type of k
                @Fun static Succ feed(Function<Step<?>, Succ> g) { return g.apply(step()); }
                @Fun static @That("isSucc(feed(g))") Proof argument(Function<Step<Object>, Succ> g) { return Proof.by(); } // type: a wildcard in the type of feed(g)
                record Outer(int n) {
                  @Fun int get() { return n; }
                  record Inner() { @Fun @That("get() == 0") Proof receiver() { return Proof.by(); } } // type: the receiver is Inner
                }

                record Box<A>(A value) {}
                @Fun static Nat open(Box<? extends Nat> box) { return box.value(); }
                @Fun static @That("open(b) == b.value() && open(c) == c.value()") Proof gives(Box<Succ> b, Box<? extends Succ> c) { return Proof.by(); }
                @Fun static @That("f.apply(x) == f.apply(x)") Proof takes(Function<? super Nat, ? extends Nat> f, Nat x) { return Proof.by(); }
                """));
  }

  @Test
  void infersNoImplicitAtAnotherType() {
    assertRefused(
        Prelude.with(
            IS_SUCC
                + """
                @Fun static Nat up(Succ s) { return s; }
                @Fun static @That("isSucc(n)") Proof evaluated(@At("up(n)") Vec<String> v) { return Proof.by(); }
                @Fun static @That("1 == 2") Proof fromEvaluated() { return Proof.by(evaluated(new Nil<>())); } // type: ?n
                record Wrap(Succ s) {}
                @Data @Indexed("Wrap") sealed interface Free {}
                record Any() implements @At("w") Free {}
                @Fun static Proof twice(@At("new Wrap(n)") Free f, @At("n") Vec<String> v) { return Proof.by(); } // type: n is Succ, but could be inferred to be any Nat
                @Data @Indexed("A") sealed interface Single<A> {}
                record Only<A>(A value) implements @At("value") Single<A> {}
                @Fun static Proof hidden(@At("x") Single<? extends Nat> s) { return Proof.by(); } // type: a wildcard hides the type of an index
                @Fun static int local(@At("n") Vec<String> v) { @At("up(n)") @That("isSucc(n)") Vec<String> w = v; return 0; } // type: n has another type here
                @Fun static <A> int sameLocal(@At("x") Single<A> s) { @At("x") Single<A> t = s; return 0; }

                record One(int n) {}
                @Fun static @That("result") boolean isOne(One one) { int n = one.n(); Object o = one; return o instanceof One; }
                @Data @Indexed({"A", "A"}) sealed interface Eq<A> {}
                record Refl<A>() implements @At({"x", "x"}) Eq<A> {}
                @Fun static <A> Eq<A> some() { return new Refl<>(); }
                @Fun static @That("isSucc(a) && isOne(b)") Proof both(@At({"a", "c"}) Eq<Succ> x, @At({"b", "d"}) Eq<One> y) { return Proof.by(); }
                @Fun static @That("1 == 2") Proof erased() { Eq<Succ> x = some(); Eq<One> y = some(); return both(x, y); } // type: does not prove
                """));
  }

  @Test
  void meansTheOverloadThatCodeWould() {
    assertRefused(
        Prelude.with(
            """
            @Fun static int f(Nat n) { return 0; }
            static int f(Zero n) { return 1; }
            @Fun static @That("f(new Zero()) == 0") Proof method() { return Proof.by(); } // type: may mean an overload
            record Up(Nat n) { Up(Zero z) { this(new Succ(z)); } }
            @Fun static @That("new Up(new Zero()).n() == new Zero()") Proof constructor() { return Proof.by(); } // type: may mean an overload

            @Fun static int g(Nat n) { return 0; }
            static int g(int n) { return 1; }
            @Fun static @That("g(new Zero()) == 0") Proof unrelated() { return Proof.by(); }
            """));
  }

  @Test
  void takesNothingFromACallThatNoCodeCouldMake() {
    assertRefused(
        Prelude.with(
            IS_SUCC
                + """
                @Fun static int flips(Function<@Sized("k") Nat, @Sized("k") Nat> f, Nat n) {
                  return n instanceof Succ(var p) && flips(f, f.apply(p)) == 0 ? 1 : 0;
                }
                @Fun static Function<Nat, Nat> grow() { return x -> new Succ(x); }
                @Fun static @That("flips(grow(), new Succ(new Zero())) == 5") Proof sized() { return Proof.by(); } // type: does not prove

                record One(int n) {}
                @Fun static @That("result") boolean isOne(One one) { int n = one.n(); Object o = one; return o instanceof One; }
                @Fun static <A> Supplier<A> any(@That("n != n") int n) { return () -> Proof.impossible(); }
                @Fun static Supplier<One> one(@That("n != n") int n) { return any(n); }
                @Fun static Supplier<Succ> succ(@That("n != n") int n) { return any(n); }
                @Fun static @That("isOne(one(0).get()) && isSucc(succ(0).get()) && 1 == 2") Proof forged() { return Proof.by(); } // type: does not prove

                @Fun private static int helper(int n) { return n >= 10 ? 0 : n < 0 ? (helper(n) == 0 ? 1 : 0) : helper(n + 1); } // termination: helper
                @Fun static int start() { return helper(0); }
                @Fun static int asserts() { @That("helper(-1) == 5") int n = 0; return n; }
                """));
  }
}
