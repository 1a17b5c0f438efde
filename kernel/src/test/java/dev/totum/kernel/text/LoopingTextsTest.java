package dev.totum.kernel.text;

import static dev.totum.kernel.text.Texts.BASICS;
import static dev.totum.kernel.text.Texts.check;

import org.junit.jupiter.api.Test;

/** Each of these would give a loop or a proof of falsehood, if it were accepted. */
class LoopingTextsTest {
  private static final String START = BASICS + "data Empty : Set {}\n";

  @Test
  void negativeTypesInDisguise() {
    check(
        START
            + """
            codata Co : Set { co : (Co -> Empty) -> Co } -- positivity: not strictly positive
            fun Maybe : Nat -> Set -> Set { Maybe zero A = A -> Empty; Maybe (succ n) A = A }
            data Computed : Set { computed : (n : Nat) -> Maybe n Computed -> Computed } -- positivity: not strictly positive
            data Fix (F : Set -> Set) : Set { fix : F (Fix F) -> Fix F } -- positivity: not strictly positive
            data Any : Set { any : (A : Set) -> (A -> Empty) -> Any } -- positivity: too large
            """);
  }

  @Test
  void aTypeThatIsDefinedByItsOwnDecoding() {
    check(
        START
            + """
            mutual {
              data U : Set { pi : (a : U) -> (El a -> U) -> U; self : U } -- type: circular
              fun El : U -> Set { El self = U; El (pi a b) = Nat }
            }
            mutual {
              data W : Set { liar : ((w : W) -> Eq Bool (truth w) tt) -> W } -- type: circular
              fun truth : W -> Bool { truth (liar all) = ff }
            }
            mutual {
              data V : Set { bad : Eq Bool (test good) tt -> V; good : V } -- type: not defined here
              fun test : V -> Bool { test good = tt; test (bad p) = ff }
            }
            """);
  }

  @Test
  void descentIntoCodata() {
    check(
        START
            + """
            codata Wide : Set { wide : (Nat -> Wide) -> Wide }
            fun down : Wide -> Empty { down (wide f) = down (f zero) } -- termination: may never end
            mutual { data Layer : Set { layer : Cycle -> Layer } codata Cycle : Set { cycle : Layer -> Cycle } }
            fun peel : Layer -> Empty { peel (layer (cycle l)) = peel l } -- termination: may never end
            codata Many (+ A : Set) : Set { more : A -> Many A -> Many A }
            data Tree : Set { leaf : Tree; node : Many Tree -> Tree }
            fun second : Tree -> Nat {
              second leaf = zero;
              second (node (more .Tree a (more .Tree b rest))) = second b -- termination: may never end
            }
            codata Conat : Set { s : Conat -> Conat }
            fun acyclic : (x : Conat) -> Eq Conat x (s x) -> Empty {} -- coverage: no clause applies
            """);
  }

  @Test
  void descentOnASizeThatNothingBounds() {
    check(
        START
            + """
            sized codata C : Size -> Set { c : (i : Size) -> C i -> C ($ i); end : (i : Size) -> C ($ i) }
            cofun other : (i : Size) -> (j : Size) -> C i { other i ($ j) = other i j } -- size: may match on the size
            cofun whole : (i : Size) -> C # { whole ($ i) = whole i } -- size: may match on the size
            cofun skip : C # -> (i : Size) -> C i { skip (end .#) ($ i) = end i; skip (c .# x) i = skip x i } -- productivity: next constructor
            sized data N : Size -> Set { z : (i : Size) -> N ($ i); s : (i : Size) -> N i -> N ($ i) }
            mutual {
              fun fall : (i : Size) -> N i -> Empty { fall .($ i) (z i) = rise i; fall .($ i) (s i n) = fall i n }
              fun rise : (i : Size) -> Empty { rise i = fall ($ i) (z i) } -- termination: may never end
            }
            """);
  }

  @Test
  void callsThatAreHiddenInValues() {
    check(
        START
            + """
            fun named : Nat -> Empty { named x = let g : Nat -> Empty = named in g x } -- termination: may never end
            data Box : Set { box : (Nat -> Box) -> Box }
            fun rewrap : Box -> Empty { rewrap (box f) = rewrap (box (\\n -> box f)) } -- termination: may never end
            """);
  }
}
