package dev.totum.processor.translate.refine;

import static dev.totum.processor.testing.Refusals.assertRefused;

import dev.totum.processor.testing.Sources;
import org.junit.jupiter.api.Test;

class DeclarationsTest {
  @Test
  void refusesEachFaultyRefinementOnceAndSparesItsUsers() {
    assertRefused(
        Numbers.with(
            """
            @Data sealed interface Expr {}
            sealed interface Value extends Expr {}
            record Num(int value) implements Value {}
            record Both(Value left, Value right) implements Value {}
            record Many(List<Expr> parts, String label, int[] marks) implements Expr {}

            @Refinement(of = Nat.class, cases = {"Succ(Even)", "Succ(Odd)"}) // type: several cases for Succ
            @USE @interface Ambiguous {}
            @Refinement(of = Even.class, cases = "Succ(Nat)") // type: allows Succ(Zero()) where only @Even
            @USE @interface Wider {}
            @Refinement(of = Expr.class, cases = "Both(Anything, _)") // type: where only Value can stand
            @USE @interface WiderField {}
            @Refinement(of = Expr.class, cases = {"Value", "Many(List<Expr>, String label, int[])"})
            @USE @interface Anything {}
            @Refinement(of = Nat.class, cases = "Succ(Endless)") // type: no value is @Endless
            @USE @interface Endless {}
            @Refinement(of = Nat.class, cases = {}) // type: no value is @Nothing
            @USE @interface Nothing {}
            @Refinement(of = Nat.class, cases = {"Zero", "Circle & Even"}) // type: narrows a refinement
            @USE @interface Circle {}
            @Refinement(of = Nat.class, cases = "Succ(Evn)") // type: Evn is not a refinement
            @USE @interface Misspelt {}
            @Refinement(of = Seq.class, cases = "Cons(Evn, _)") // type: Evn is not a refinement
            @USE @interface MisspeltElement {}
            @Refinement(of = Nat.class, cases = "Succ(Odd") // type: expected ")", but found the end
            @USE @interface Unclosed {}
            @Refinement(of = Nat.class, cases = "") // type: expected a name
            @USE @interface Blank {}
            @Refinement(of = Nat.class, cases = "Succ(Odd, Odd)") // type: not data with 2 components
            @USE @interface TooMany {}
            @Refinement(of = Nat.class, cases = "Nil") // type: values of type Nat
            @USE @interface Foreign {}
            @Refinement(of = Expr.class, cases = "Num(Even)") // type: values of type int
            @USE @interface OfAnInt {}
            @Refinement(of = Nat.class, cases = "Even(Zero)") // type: Even is not a record
            @USE @interface Applied {}
            @Refinement(of = String.class, cases = "_") // data: does not refine a data type
            @USE @interface Text {}
            @Refinement(of = Itself.class, cases = "Zero") // data: does not refine a data type
            @USE @interface Itself {}
            @Refinement(of = Nat.class, cases = "Zero") // type: Add @Target(ElementType.TYPE_USE)
            @interface Untargeted {}

            @Fun static Nat user(@Ambiguous Nat a, @Misspelt Nat b, @Itself Nat c, @Circle Nat d) {
              return a instanceof Zero ? Proof.impossible() : half(b);
            }
            @Fun static Nat caller(Nat n) { return user(n, n, n, n); }
            boolean unchecked() { return HolderEval.isAmbiguous(nat(1)) && HolderEval.isText(""); }
            """));
  }

  @Test
  void refusesARefinementWhereNothingChecksIt() {
    assertRefused(
        Numbers.with(
            """
            static @Even Nat mutable = nat(1); // type: nothing checks a refinement here
            final @Even Nat field = nat(1); // type: nothing checks
            static @Even Nat unmarked() { return nat(1); } // type: nothing checks
            interface Maker { Nat make(@Even Nat n); } // type: nothing checks
            abstract static class Evens implements Supplier<@Even Nat> {} // type: nothing checks
            static void main() {
              @Even Nat local = nat(1); // type: nothing checks
            }
            @Trusted("ends") static void trusted() {
              @Holder.Even Nat local = nat(1); // type: nothing checks
            }
            @Fun static <N extends @Even Nat> void bound(N n) {} // type: nothing checks
            @Fun static void expressions(Nat n) {
              Nat cast = (@Even Nat) n; // type: nothing checks
              Nat made = new @Even Succ(n); // type: nothing checks
              Seq<Nat> list = new Cons<@Even Nat>(n, new Nil<>()); // type: nothing checks
              boolean test = n instanceof @Even Succ; // type: nothing checks
            }

            @Codata record Stream<A>(A head, Lazy<Stream<A>> tail) {}
            record Bag<A>(List<A> items) {}
            record Held(Function<@Even Nat, Nat> f) {} // type: into Function, which is not data
            @Fun static void array(@Even Nat[] all) {} // type: @Even refines Nat, not Nat[]
            @Fun static void dots(@Even Nat... all) {} // type: @Even refines Nat, not Nat[]
            @Fun static void inArray(Seq<@Even Nat>[] all) {} // type: in this part of a type
            @Fun static void lower(Seq<? super @Even Nat> all) {} // type: in this part of a type
            @Fun static void lazy(Stream<@Even Nat> all) {} // type: a refinement of A in Stream
            @Fun static void bag(Bag<@Even Nat> all) {} // type: a refinement of A in Bag
            @Fun static void text(@Even String text) {} // type: @Even refines Nat, not String
            @Fun static @Even int number() { return 1; } // type: @Even refines Nat, not int
            @Fun static <A> void open(@Even A value) {} // type: @Even refines Nat, not A
            @Fun static void local() {
              Set<@Even Nat> evens = new HashSet<>(); // type: into Set, which is not data
            }
            @Overload("(Even) -> Even")
            static Nat overloaded(Nat n) { return n; } // unsupported: @Overload is checked only
            """));
  }

  @Test
  void stopsAtItsLimitWhereAMeetHasHalfAMillionStates() {
    StringBuilder cycles = new StringBuilder();
    for (int prime : new int[] {2, 3, 5, 7, 11, 13, 17}) {
      for (int rest = 0; rest < prime; rest++) {
        cycles.append(
            "@Refinement(of = Nat.class, cases = {%s\"Succ(M%dx%d)\"}) @USE @interface M%2$dx%4$d {}\n"
                .formatted(rest == 0 ? "\"Zero\", " : "", prime, (rest + prime - 1) % prime, rest));
      }
    }
    assertRefused(
        Numbers.with(
            cycles
                + "@Fun static void all(@M2x0 @M3x0 @M5x0 @M7x0 @M11x0 @M13x0 @M17x0 Nat n) {}"
                + " // limit: refinement steps\n"));
  }

  @Test
  void looksAtFilesThatHaveNoOtherAnnotation() {
    assertRefused(
        Sources.source(
            "Client",
            """
            package client;
            import numbers.*;
            class Client {
              @Small Digit digit = Digit.NINE; // type: nothing checks
            }
            """),
        Sources.source("Digit", "package numbers;\npublic enum Digit { ONE, NINE }"),
        Sources.source(
            "Small",
            """
            package numbers;
            import java.lang.annotation.*;
            @dev.totum.Refinement(of = Digit.class, cases = "ONE")
            @Target(ElementType.TYPE_USE) public @interface Small {}
            """));
  }
}
