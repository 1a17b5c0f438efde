package dev.totum.kernel.text;

import static com.google.common.truth.Truth.assertThat;
import static dev.totum.kernel.text.Texts.BASICS;
import static dev.totum.kernel.text.Texts.check;

import org.junit.jupiter.api.Test;

/** The examples of Mugda chapter 5. */
class SizedExamplesTest {
  private static final String NUMBERS =
      BASICS
          + """
          sized data N : Size -> Set { z : (i : Size) -> N ($ i); s : (i : Size) -> N i -> N ($ i) }
          """;

  private static final String STREAMS =
      BASICS
          + """
          sized codata Stream : Size -> Set { scons : (i : Size) -> Nat -> Stream i -> Stream ($ i) }
          cofun zeroes : (i : Size) -> Stream i { zeroes ($ i) = scons i zero (zeroes i) }
          fun head : Stream # -> Nat { head (scons .# x xs) = x }
          fun tail : Stream # -> Stream # { tail (scons .# x xs) = xs }
          fun nth : Nat -> Stream # -> Nat { nth zero xs = head xs; nth (succ n) xs = nth n (tail xs) }
          """;

  @Test
  void division() {
    assertThat(
            check(
                NUMBERS
                    + """
                    fun minus : (i : Size) -> N i -> N # -> N i {
                      minus .($ i) (z i) y = z i;
                      minus i x (z .#) = x;
                      minus .($ i) (s i x) (s .# y) = minus i x y
                    }
                    fun div : (i : Size) -> N i -> N # -> N i {
                      div .($ i) (z i) y = z i;
                      div .($ i) (s i x) (z .#) = z i;
                      div .($ i) (s i x) (s .# y) = s i (div i (minus i x y) (s # y))
                    }
                    eval let half : N # = div # (s # (s # (z #))) (s # (s # (z #)))
                    """))
        .containsExactly("half evaluates to (s # (z #))");
  }

  @Test
  void quicksort() {
    assertThat(
            check(
                BASICS
                    + """
                    sized data L (A : Set) : Size -> Set {
                      e : (i : Size) -> L A ($ i);
                      c : (i : Size) -> A -> L A i -> L A ($ i)
                    }
                    data Both (+ A : Set) : Set { both : A -> A -> Both A }
                    fun fst : (A : Set) -> Both A -> A { fst .A (both A a b) = a }
                    fun snd : (A : Set) -> Both A -> A { snd .A (both A a b) = b }
                    fun split : (i : Size) -> (A : Set) -> (A -> Bool) -> L A i -> Both (L A i) {
                      split .($ i) .A p (e A i) = both (L A ($ i)) (e A i) (e A i);
                      split .($ i) .A p (c A i x xs) =
                        let rest : Both (L A i) = split i A p xs in
                        let l : L A i = fst (L A i) rest in
                        let r : L A i = snd (L A i) rest in
                        ite (Both (L A ($ i))) (p x) (both (L A ($ i)) l (c A i x r)) (both (L A ($ i)) (c A i x l) r)
                    }
                    fun sort : (i : Size) -> (A : Set) -> (A -> A -> Bool) -> L A i -> L A # -> L A # {
                      sort .($ i) .A leq (e A i) ys = ys;
                      sort .($ i) .A leq (c A i x xs) ys =
                        let halves : Both (L A i) = split i A (leq x) xs in
                        sort i A leq (fst (L A i) halves) (c A # x (sort i A leq (snd (L A i) halves) ys))
                    }
                    fun implies : Bool -> Bool -> Bool { implies tt b = b; implies ff b = tt }
                    eval let sorted : L Bool # = sort # Bool implies (c Bool # tt (c Bool # ff (e Bool #))) (e Bool #)
                    """))
        .containsExactly("sorted evaluates to (c Bool # ff (c Bool # tt (e Bool #)))");
  }

  @Test
  void ordinalsPermutedSizesAndWeakening() {
    check(
        NUMBERS
            + """
            sized data Ord : Size -> Set {
              ozero : (i : Size) -> Ord ($ i);
              olim : (i : Size) -> (Nat -> Ord i) -> Ord ($ i)
            }
            fun addOrd : Ord # -> (i : Size) -> Ord i -> Ord # {
              addOrd x .($ i) (ozero i) = x;
              addOrd x .($ i) (olim i f) = olim # (\\y -> addOrd x i (f y))
            }
            fun addWith : ((k : Size) -> N k -> N k) -> (i : Size) -> (j : Size) -> N i -> N j -> N # {
              addWith f .($ i) j (z i) y = y;
              addWith f .($ i) j (s i x) y = s # (addWith f j i y (f i x))
            }
            fun weaken : (i : Size) -> N i -> N ($ i) {
              weaken .($ i) (z i) = z ($ i);
              weaken .($ i) (s i x) = s ($ i) (weaken i x)
            }
            let grow : (i : Size) -> N i -> N i = \\i -> \\n -> s i n -- type: N ($ i)
            """);
  }

  @Test
  void inadmissibleFunctions() {
    check(
        NUMBERS
            + """
            fun bad1 : (i : Size) -> Bool { bad1 ($ i) = bad1 i } -- size: may match on the size
            fun bad2 : (i : Size) -> N i -> Bool {
              bad2 .($$i) (z ($ i)) = bad2 ($ i) (z i); -- size: may match on the size
              bad2 .($ i) (s i x) = bad2 i x
            }
            fun shrink : (i : Size) -> N ($ i) -> N i {
              shrink .($ i) (z ($ i)) = z i; -- size: may match on the size
              shrink .($ i) (s ($ i) x) = s i (shrink i x)
            }
            """);
  }

  @Test
  void aLoopThroughASizeLeftOfAnArrow() {
    check(
        NUMBERS
            + """
            data Maybe (+ A : Set) : Set { nothing : Maybe A; just : A -> Maybe A }
            fun down : (i : Size) -> Maybe (N ($ i)) -> Maybe (N i) { -- size: only as the height
              down i (nothing .(N ($ i))) = nothing (N i);
              down .i (just .(N ($ i)) (z i)) = nothing (N i);
              down .i (just .(N ($ i)) (s i x)) = just (N i) x
            }
            let shift : (i : Size) -> (N # -> Maybe (N ($ i))) -> N # -> Maybe (N i) =
              \\i -> \\f -> \\n -> down i (f (s # n))
            mutual {
              fun loop : (i : Size) -> N i -> (N # -> Maybe (N i)) -> Bool { -- size: only as the height
                loop .($ i) (z i) f = again ($ i) f (f (z i));
                loop .($ i) (s i n) f = loop i n (shift i f)
              }
              fun again : (i : Size) -> (N # -> Maybe (N i)) -> Maybe (N i) -> Bool { -- size: only as the height
                again i f (nothing .(N i)) = tt;
                again .($ i) f (just .(N ($ i)) (z i)) = tt;
                again .($ i) f (just .(N ($ i)) (s i y)) = loop i y (shift i f)
              }
            }
            eval let diverge : Bool = loop # (z #) (\\n -> just (N #) (s # n))
            """);
  }

  @Test
  void infinityIsNotSmallerThanItself() {
    check(
        NUMBERS
            + """
            fun stay : (i : Size) -> N i -> Bool {
              stay .($ i) (z i) = stay # (z #); -- termination: may never end
              stay .($ i) (s i x) = tt
            }
            fun whole : N # -> Bool { whole (z i) = whole (z i); whole (s i x) = tt } -- termination: may never end
            data Hidden : Set { hide : Size -> Hidden } -- positivity: too large
            let same : Eq Size # # = refl Size # -- positivity: too large
            sized data Flat : Size -> Set { flat : (i : Size) -> Flat i -> Flat i } -- size: must take a size
            """);
  }

  @Test
  void streams() {
    assertThat(
            check(
                STREAMS
                    + """
                    cofun fibs : Nat -> Nat -> (i : Size) -> Stream i { fibs x y ($ i) = scons i x (fibs y (add x y) i) }
                    eval let fifth : Nat = nth (add 2 2) (fibs 1 1 #)
                    """))
        .containsExactly("fifth evaluates to (succ (succ (succ (succ (succ zero)))))");
    check(
        STREAMS
            + """
            cofun idle : (i : Size) -> Stream i { idle i = idle i } -- productivity: next constructor
            cofun shallow : (i : Size) -> Stream i { shallow ($ i) = shallow i } -- type: Stream ($ i)
            cofun ahead : (i : Size) -> Stream i { ahead ($ i) = scons i zero (tail (ahead #)) } -- productivity: next constructor
            fun peek : (i : Size) -> Stream i -> Nat { peek .($ i) (scons i x xs) = x } -- size: depth may be zero
            fun drop : (i : Size) -> Stream ($ i) -> Stream i { drop .i (scons i x xs) = xs } -- size: only as the height
            """);
  }

  @Test
  void filteringKeepsTheSize() {
    check(
        BASICS
            + """
            sized data L : Size -> Set { e : (i : Size) -> L ($ i); c : (i : Size) -> Nat -> L i -> L ($ i) }
            fun filter : (Nat -> Bool) -> (i : Size) -> L i -> L i {
              filter p .($ i) (e i) = e i;
              filter p .($ i) (c i x xs) = ite (L ($ i)) (p x) (c i x (filter p i xs)) (filter p i xs)
            }
            """);
  }

  @Test
  void noFunctionTakesAStreamOfLimitedDepth() {
    check(
        STREAMS
            + """
            cofun weaken : (i : Size) -> Stream ($ i) -> Stream i {
              weaken .($ i) (scons ($ i) x xs) = scons i x (weaken i xs) -- size: may match on the size
            }
            cofun sum : (i : Size) -> Stream i -> Stream i -> Stream i {
              sum ($ i) (scons .i x xs) (scons .i y ys) = scons i (add x y) (sum i xs ys) -- size: may match on the size
            }
            """);
  }

  @Test
  void equalityAndBisimilarityOfStreams() {
    check(
        STREAMS
            + """
            let unrolled : Eq (Stream #) (zeroes #) (scons # zero (zeroes #)) = refl (Stream #) (zeroes #)
            cofun pairs : (i : Size) -> Stream i { pairs ($$i) = scons ($ i) zero (scons i zero (pairs i)) }
            let endless : Eq (Stream #) (zeroes #) (pairs #) = refl (Stream #) (zeroes #) -- type: must have type
            sized codata Bis : Size -> Stream # -> Stream # -> Set {
              bis : (i : Size) -> (n : Nat) -> (a : Stream #) -> (b : Stream #) -> Bis i a b
                -> Bis ($ i) (scons # n a) (scons # n b)
            }
            cofun alike : (i : Size) -> Bis i (zeroes #) (pairs #) {
              alike ($$i) = bis ($ i) zero (scons # zero (zeroes #)) (scons # zero (pairs #))
                (bis i zero (zeroes #) (pairs #) (alike i))
            }
            cofun reflexive : (a : Stream #) -> (i : Size) -> Bis i a a {
              reflexive (scons .# x xs) ($ i) = bis i x xs xs (reflexive xs i)
            }
            fun heads : (a : Stream #) -> (b : Stream #) -> Bis # a b -> Eq Nat (head a) (head b) {
              heads .(scons # n a) .(scons # n b) (bis .# n a b rest) = refl Nat n
            }
            """);
  }

  @Test
  void streamProcessors() {
    assertThat(
            check(
                STREAMS
                    + """
                    data Step (+ K : Set) : Set { put : Nat -> K -> Step K; get : (Nat -> Step K) -> Step K }
                    sized codata SP : Size -> Set { sp : (i : Size) -> Step (SP i) -> SP ($ i) }
                    fun sum : Nat -> Nat -> (K : Set) -> K -> Step K {
                      sum zero total K k = put K total k;
                      sum (succ n) total K k = get K (\\m -> sum n (add m total) K k)
                    }
                    cofun adder : (i : Size) -> SP i { adder ($ i) = sp i (get (SP i) (\\n -> sum n zero (SP i) (adder i))) }
                    fun step : (K : Set) -> (C : Set) -> Step K -> Stream # -> (Nat -> K -> Stream # -> C) -> C {
                      step .K C (get K f) (scons .# a rest) h = step K C (f a) rest h;
                      step .K C (put K b k) input h = h b k input
                    }
                    cofun eat : (i : Size) -> SP # -> Stream # -> Stream i {
                      eat ($ i) (sp .# first) input =
                        step (SP #) (Stream ($ i)) first input (\\b -> \\k -> \\rest -> scons i b (eat i k rest))
                    }
                    cofun ones : (i : Size) -> Stream i { ones ($ i) = scons i 1 (ones i) }
                    eval let third : Nat = nth 2 (eat # (adder #) (ones #))
                    """))
        .containsExactly("third evaluates to (succ zero)");
  }
}
