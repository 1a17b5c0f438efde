package dev.totum.processor.translate.refine;

import static dev.totum.processor.testing.Refusals.assertRefused;

import dev.totum.processor.testing.Programs;
import org.junit.jupiter.api.Test;

class OverloadsTest {
  /** Frade's example 7.3.1. */
  private static final String ADD =
      """
      @Fun
      @Overload({"(Even, Even) -> Even", "(Odd, Even) -> Odd", "(Even, Odd) -> Odd",
          "(Odd, Odd) -> Even", "(Positive, Nat) -> Positive", "(Nat, Nat) -> Nat"})
      static Nat add(Nat x, Nat y) { return x instanceof Succ(var p) ? new Succ(add(p, y)) : y; }
      """;

  @Test
  void eachCallGetsAllThatTheSignaturesWhichFitSay() {
    Programs.run(
        Numbers.with(
            ADD
                + """
                @Fun static @Even @Positive Nat odds(@Odd Nat x, @Odd Nat y) { return add(x, y); }
                @Fun static @Odd Nat three(@Odd Nat x) { return add(x, add(x, x)); }
                @Fun @Overload({"(Even, _) -> Even", "(_, Even) -> Even"})
                static Nat multiply(Nat x, Nat y) {
                  return x instanceof Succ(Succ(var p)) ? add(twice(y), multiply(p, y))
                      : x instanceof Succ ? y : x;
                }
                @Fun @Overload({"Even -> Odd", "(Odd) -> Even"})
                static Nat up(Nat n) { return n instanceof Succ(var p) ? new Succ(down(p)) : new Succ(n); }
                @Fun @Overload({"(Even) -> Odd", "(Odd) -> Even"})
                static Nat down(Nat n) { return up(n); }
                @Fun @Overload("(Even, int, String) -> Even")
                static Nat others(Nat n, int count, String label) { return n; }

                @Data sealed interface Bit {
                  @Fun @Overload({"(High) -> Low", "(Low) -> High"}) Bit flip();
                  @Fun @Even Nat weight(@Even Nat base);
                  @Fun default int only(@High Bit this) { return this instanceof One ? 1 : Proof.impossible(); }
                }
                record One() implements Bit {
                  public Bit flip() { return Off.OFF; }
                  public Nat weight(Nat base) { return add(base, base); }
                }
                enum Off implements Bit {
                  OFF { public @Even Nat weight(@Even Nat base) { return base; } };
                  public Bit flip() { return new One(); }
                }
                @Refinement(of = Bit.class, cases = "One") @USE @interface High {}
                @Refinement(of = Bit.class, cases = "OFF") @USE @interface Low {}
                @Fun static int methods(@High Bit bit) {
                  half(bit.weight(new Zero()));
                  return bit.flip().flip().only();
                }

                public static void main(String[] args) {
                  assert HolderEval.three(nat(3)).equals(nat(9)) && HolderEval.methods(new One()) == 1;
                  assert HolderEval.multiply(nat(3), nat(4)).equals(nat(12));
                }
                """));
  }

  @Test
  void refusesSignaturesThatDoNotHold() {
    assertRefused(
        Numbers.with(
            ADD
                + """
                @Fun static @Even Nat mixed(@Odd Nat x, @Even Nat y) {
                  return add(x, y); // type: can be Succ(Zero())
                }
                @Fun static @Even Nat unknown(Nat x) {
                  return add(x, twice(x)); // type: can be Succ(Zero())
                }
                @Fun @Overload({"(Even) -> Even", "(Odd) -> Even"}) static Nat same(Nat n) {
                  return n; // type: under the signature (Odd) -> Even, the result of same
                }
                @Fun @Overload("(Odd) -> Odd") static @Even Nat either(@Even Nat n) { return n; }
                @Fun static Nat neither(Nat n) {
                  return either(n); // type: No @Overload of either fits
                }
                @Fun @Overload("(Even) -> Odd") static Nat byLooping(Nat n) {
                  return byLooping(n); // termination: byLooping
                }
                @Overload("(Even) -> Even") // type: the number of parameters
                @Fun static Nat two(Nat x, Nat y) { return x; }
                @Overload("(Even) Even") // type: expected "->"
                @Fun static Nat noArrow(Nat x) { return x; }
                @Overload("(NonEmpty) -> Even") // type: values of type Nat
                @Fun static Nat foreign(Nat x) { return x; }

                @Data sealed interface Shape {
                  @Fun @Even Nat corners();
                  @Fun Nat scaled(Nat by); // type: the argument by of Square.scaled must be @Even
                }
                record Square() implements Shape {
                  public Nat corners() {
                    return new Succ(new Zero()); // type: under the signature of Shape.corners
                  }
                  public Nat scaled(@Even Nat by) { return half(by); }
                }
                record Key(Nat value) implements Comparable<Key> {
                  @Fun public int compareTo(@Small Key other) { return 0; }
                }
                @Refinement(of = Key.class, cases = "Key(Zero)") @USE @interface Small {}
                @Fun static Key calledByTheJdk(List<Key> keys) {
                  return Collections.max(keys); // type: must be @Small
                }
                """));
  }
}
