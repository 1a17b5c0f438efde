package dev.totum.processor.proofs;

import static dev.totum.processor.testing.Refusals.assertRefused;

import org.junit.jupiter.api.Test;

/**
 * Proofs together with other features. Each refusal stops a function that loops, and the lines
 * around it show what is still accepted.
 */
class CombinedFeaturesTest {
  private static final String LOOPS =
      """
      @Partial static int spin() { return spin(); }
      @Partial static Nat picky(Nat x) { return x instanceof Zero ? x : picky(x); }
      """;

  @Test
  void namesNoValueThatCodeCouldNotBuild() {
    assertRefused(
        Prelude.with(
            LOOPS
                + """
                record Natural(@That("n >= 0") int n) {}
                @Fun static @That("result >= 0") int get(Natural p) { return p.n(); }
                @Fun static @That("get(p) >= 0") Proof real(Natural p) { get(p); return Proof.by(); }
                @Fun static @That("get(new Natural(-1)) >= 0") Proof written() { return Proof.by(); } // type: does not prove
                @Fun static int loops() { return Proof.cast(spin(), written()); }
                @Fun static Natural make(@That("n >= 0") int n) { return new Natural(n); }
                @Fun static @That("get(make(-1)) >= 0") Proof made() { return Proof.by(); } // type: does not prove
                @Fun static Nat grow(Natural p) { return get(p) < 0 ? new Succ(grow(p)) : new Zero(); }
                @Fun static @That("grow(new Natural(-1)) != new Succ(grow(new Natural(-1)))") Proof finite() { return Proof.by(); } // type: does not prove

                @Data sealed interface Maybe<A> {}
                record None<A>() implements Maybe<A> {}
                record Some<A>(A value) implements Maybe<A> {}
                record Left() {}
                record Right() {}
                @Fun static <A> A force(Maybe<A> m) { return ((Some<A>) m).value(); }
                @Fun static Maybe<Left> noLeft() { return new None<>(); }
                @Fun static Maybe<Right> noRight() { return new None<>(); }
                @Fun static @That("x == new Left()") int left(Left x) { return switch (x) { case Left() -> 0; }; }
                @Fun static @That("x == new Right()") int right(Right x) { return switch (x) { case Right() -> 0; }; }
                @Data @Indexed("int") sealed interface Tag {}
                record First() implements @At("left(force(noLeft()))") Tag {}
                record Second() implements @At("right(force(noRight()))") Tag {}
                @Fun static @That("k == m") Proof alike(@At("k") Tag a, @At("m") Tag b, @That("k == m") Proof p) { return p; }
                @Fun static int untyped() {
                  return Proof.cast(spin(), // type: does not show
                      alike(new First(), new Second(), Proof.by())); // type: alike needs
                }
                """));
  }

  @Test
  void learnsNothingFromARefinement() {
    assertRefused(
        Prelude.with(
            LOOPS
                + """
                @Refinement(of = Nat.class, cases = "Zero")
                @java.lang.annotation.Target(java.lang.annotation.ElementType.TYPE_USE) @interface Nought {}
                @Fun static @That("n == new Zero()") int only(@Nought Nat n) { return switch (n) { case Zero z -> 0; case Succ s -> Proof.impossible(); }; }
                @Fun static @That("terminates(picky(n))") Proof ends(@Nought Nat n) { only(n); return Proof.by(); } // type: may throw
                @Fun static Nat loopsOnNull(@Nought Nat n) { return Proof.cast(picky(n), ends(n)); }
                @Fun static @That("terminates(picky(n))") Proof given(@That("n == new Zero()") @Nought Nat n) { only(n); return Proof.by(); }

                record Box(@Nought Nat n) {}
                @Fun static @That("b.n() == new Zero()") int open(Box b) { return switch (b.n()) { case Zero z -> 0; case Succ s -> Proof.impossible(); }; }
                @Fun static @That("open(new Box(n)) == 0 && n == new Zero()") Proof all(Nat n) { return Proof.by(); } // type: does not prove
                @Fun static int loops() { return Proof.cast(spin(), all(new Succ(new Zero()))); }

                interface Runs { ToIntFunction<Job> run(); }
                @Partial @Data record Job(ToIntFunction<Job> run) implements Runs {}
                @Fun static int unfolds(Job job) { Runs runs = job; return runs.run().applyAsInt(job); }
                @Partial static int freeOfFuel() { return unfolds(new Job(job -> unfolds(job))); } // unsupported: also a function
                """));
  }

  @Test
  void learnsNothingFromWhatMayNotHaveRunOrHasChanged() {
    assertRefused(
        Prelude.with(
            LOOPS
                + """
                record Mute(int n) {
                  @Override @Fun public @That("false") String toString() { int zero = 0; return "" + n / zero; }
                }
                @Fun static int loopsIfEmpty(List<Mute> all) { String text = "" + all; return Proof.cast(spin(), Proof.by()); } // type: does not show

                @Fun static int length(List<Integer> xs) { return xs.size(); }
                @Fun static @That("k == n") Proof same(int n, @That("k == n") int k) { return Proof.by(); }
                @Fun static @That("length(xs) == n") Proof now(@That("xs.size() == n") List<Integer> xs, int n) { return same(n, xs.size()); } // type: does not prove
                @Fun static int twoLengths() { List<Integer> xs = new ArrayList<>(); now(xs, 0); xs.add(1); now(xs, 1); return Proof.cast(spin(), Proof.by()); } // type: does not show

                static class Early {
                  enum Colour { RED }
                  record Point(Colour colour, Nat height, int offset) {}
                  static final Nat ZERO = new Zero();
                  static final Point ORIGIN = new Point(Colour.RED, ZERO, -1);
                  @Fun static Nat run() { return Proof.cast(picky(ORIGIN.height()), Proof.by()); }
                }
                static class Late {
                  static final Nat FIRST = run();
                  static final Nat ZERO = new Zero();
                  @Fun static Nat run() { return Proof.cast(picky(ZERO), Proof.by()); } // type: does not show
                }
                static class Forward {
                  static final Nat COPY = Forward.ZERO;
                  static final Nat ZERO = new Zero();
                  @Fun static Nat run() { return Proof.cast(picky(COPY), Proof.by()); } // type: does not show
                }
                static class Delayed {
                  static final Runnable FIRST = direct();
                  static final int LIMIT = Integer.parseInt("1");
                  @Fun static int limit() { return LIMIT; }
                  @Fun static Runnable direct() { int seen = LIMIT; return () -> { while (seen != LIMIT) {} }; } // termination: may never end
                  @Fun static Runnable indirect() { int seen = limit(); return () -> { while (seen != limit()) {} }; } // termination: may never end
                  @Fun static Runnable bounded() { return () -> { for (int i = 0; i < LIMIT; i++) for (int j = 0; j < limit(); j++) {} }; }
                  @Fun static int climb(int i) { return i < LIMIT ? climb(i + 1) : i; }
                }
                static class Above { static final Nat FIRST = Below.run(); }
                static class Below extends Above {
                  static final Nat ZERO = new Zero();
                  @Fun static Nat run() { return Proof.cast(picky(ZERO), Proof.by()); } // type: does not show
                }
                """));
  }

  @Test
  void provesTheConditionsOnLocalsAgainInInheritedEquations() {
    assertRefused(
        Prelude.with(
            """
            @Data sealed interface Expr {}
            record Num() implements Expr {}
            record Plus(Expr operand) implements Expr {}
            record Times() implements Expr {}
            @Refinement(of = Expr.class, cases = {"Num", "Plus(Sum)"})
            @java.lang.annotation.Target(java.lang.annotation.ElementType.TYPE_USE) @interface Sum {}
            static class Old {
              @Fun static int weight(@Sum Expr e) { return 1; }
              @Fun static int inner(@Sum Expr e) {
                if (!(e instanceof Plus(var operand))) return 0;
                @That("k == 1") int k = weight(operand); // type: does not prove
                @That("j == k") int j = k;
                return j;
              }
            }
            static class New {
              @Fun @Extends(Old.class) static int weight(Expr e) { return e instanceof Times ? 5 : Old.weight(e); }
              @Fun @Extends(Old.class) static int inner(Expr e) { return e instanceof Times ? 5 : Old.inner(e); }
            }
            """));
  }
}
