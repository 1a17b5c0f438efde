package dev.totum.kernel.text;

import static com.google.common.truth.Truth.assertThat;
import static dev.totum.kernel.text.Texts.BASICS;
import static dev.totum.kernel.text.Texts.check;

import org.junit.jupiter.api.Test;

/** The examples of Mugda chapters 2 to 4. */
class DependentExamplesTest {
  private static final String VECTORS =
      BASICS
          + """
          data Vec (+ A : Set) : Nat -> Set {
            vnil : Vec A zero;
            vcons : (n : Nat) -> A -> Vec A n -> Vec A (succ n);
          }
          """;

  private static final String STREAMS =
      BASICS
          + """
          codata Stream : Set { next : Nat -> Stream -> Stream }
          fun head : Stream -> Nat { head (next x xs) = x }
          fun tail : Stream -> Stream { tail (next x xs) = xs }
          """;

  @Test
  void identityBooleansListsAndTrees() {
    assertThat(
            check(
                BASICS
                    + """
                    let id : (A : Set) -> A -> A = \\A -> \\a -> a
                    data Tree (+ A : Set) : Set { node : A -> List (Tree A) -> Tree A }
                    fun map : (A : Set) -> (B : Set) -> (A -> B) -> List A -> List B {
                      map A B f (nil .A) = nil B;
                      map A B f (cons .A x xs) = cons B (f x) (map A B f xs)
                    }
                    eval let picked : Nat = ite Nat (id Bool ff) zero (add 1 1)
                    eval let leaf : Tree Bool = node Bool tt (nil (Tree Bool))
                    eval let partly : List Nat = map Nat Nat (add 1) (cons Nat (let z : Nat = zero in z) (nil Nat))
                    eval let truth : Bool = tt
                    """))
        .containsExactly(
            "picked evaluates to (succ (succ zero))",
            "leaf evaluates to (node Bool tt (nil (Tree Bool)))",
            "partly evaluates to (cons Nat (succ zero) (nil Nat))",
            "truth evaluates to tt")
        .inOrder();
  }

  @Test
  void vectors() {
    check(
        VECTORS
            + """
            fun head : (A : Set) -> (n : Nat) -> Vec A (succ n) -> A { head .B .m (vcons B m x xs) = x }
            fun zip : (n : Nat) -> Vec Nat n -> Vec Nat n -> Vec Nat n {
              zip .zero (vnil .Nat) (vnil .Nat) = vnil Nat;
              zip .(succ n) (vcons .Nat n x xs) (vcons .Nat .n y ys) = vcons Nat n (add x y) (zip n xs ys)
            }
            fun any : (n : Nat) -> Vec Nat n -> Nat { any .(succ m) (vcons .Nat m x xs) = x } -- coverage: (vnil _)
            fun wrong : (n : Nat) -> Vec Nat (succ n) -> Nat { wrong .zero (vcons .Nat m x xs) = x } -- type: do not force
            fun never : Vec Nat 1 -> Nat {
              never (vnil .Nat) = zero; -- type: can never apply
              never v = zero
            }
            """);
  }

  @Test
  void equality() {
    check(
        BASICS
            + """
            let right : (x : Nat) -> Eq Nat (add x zero) x = \\y -> refl Nat y
            let hasty : (x : Nat) -> Eq Nat (add zero x) x = \\y -> refl Nat y -- type: Eq Nat (add zero y) y
            fun eqSucc : (x : Nat) -> (y : Nat) -> Eq Nat x y -> Eq Nat (succ x) (succ y) {
              eqSucc .x .x (refl .Nat x) = refl Nat (succ x)
            }
            fun left : (x : Nat) -> Eq Nat (add zero x) x {
              left zero = refl Nat zero;
              left (succ x) = eqSucc (add zero x) x (left x)
            }
            data Empty : Set {}
            fun absurd : Eq Nat zero 1 -> Empty {}
            fun notAbsurd : Eq Nat 1 1 -> Empty {} -- coverage: no clause applies
            fun circular : Empty { circular = circular } -- termination: may never end
            """);
  }

  @Test
  void typesComputedFromValues() {
    assertThat(
            check(
                BASICS
                    + """
                    fun Sum : Nat -> Set { Sum zero = Nat; Sum (succ n) = Nat -> Sum n }
                    fun sum : (n : Nat) -> Nat -> Sum n {
                      sum zero total = total;
                      sum (succ n) total = \\m -> sum n (add m total)
                    }
                    let Twice : Set -> Set = \\A -> List (List A)
                    data Grid : Set { grid : Twice Grid -> Grid }
                    eval let three : Nat = sum 2 zero 1 2
                    """))
        .containsExactly("three evaluates to (succ (succ (succ zero)))");
  }

  @Test
  void largeAndNegativeTypes() {
    check(
        """
        data V : Set { v : ((A : Set) -> A -> A) -> V } -- positivity: too large
        fun loop : V -> Set { loop (v f) = loop (f V (v f)) }
        data Term : Set { abs : (Term -> Term) -> Term } -- positivity: not strictly positive
        fun app : Term -> Term -> Term { app (abs f) y = f y }
        let omega : Term = abs (\\x -> app x x)
        eval let diverge : Term = app omega omega
        data Fun (+ A : Set) : Set { fn : (A -> A) -> Fun A } -- positivity: marked +
        data Other : Set { other : Fun Other -> Other } -- positivity: Fun Other
        """);
  }

  @Test
  void sizeChange() {
    check(
        BASICS
            + """
            fun swapped : Nat -> Nat -> Nat { swapped zero y = y; swapped (succ x) y = succ (swapped y x) }
            mutual {
              fun even : Nat -> Bool { even zero = tt; even (succ n) = odd n }
              fun odd : Nat -> Bool { odd zero = ff; odd (succ n) = even n }
            }
            data Ord : Set { ozero : Ord; olim : (Nat -> Ord) -> Ord }
            fun addOrd : Ord -> Ord -> Ord { addOrd x ozero = x; addOrd x (olim f) = olim (\\y -> addOrd x (f y)) }
            data Pair : Set { pair : Nat -> Nat -> Pair }
            fun addPair : Pair -> Nat {
              addPair (pair zero y) = y;
              addPair (pair (succ x) y) = addPair (pair x (succ y))
            }
            fun flatten : List (List Nat) -> List Nat {
              flatten (nil .(List Nat)) = nil Nat;
              flatten (cons .(List Nat) (nil .Nat) rest) = flatten rest;
              flatten (cons .(List Nat) (cons .Nat x xs) rest) = cons Nat x (flatten (cons (List Nat) xs rest))
            }
            fun same : Nat -> Nat { same zero = zero; same (succ n) = same (succ n) } -- termination: may never end
            """);
  }

  @Test
  void reversalByDescentOnAnIndex() {
    assertThat(
            check(
                VECTORS
                    + """
                    mutual {
                      fun rev : (n : Nat) -> Vec Nat n -> Vec Nat n {
                        rev .zero (vnil .Nat) = vnil Nat;
                        rev .(succ n) (vcons .Nat n x xs) = vcons Nat n (last n x xs) (front n x xs)
                      }
                      fun last : (n : Nat) -> Nat -> Vec Nat n -> Nat {
                        last .zero a (vnil .Nat) = a;
                        last .(succ n) a (vcons .Nat n x xs) = last n x xs
                      }
                      fun front : (n : Nat) -> Nat -> Vec Nat n -> Vec Nat n {
                        front .zero a (vnil .Nat) = vnil Nat;
                        front .(succ n) a (vcons .Nat n x xs) = rev (succ n) (vcons Nat n a (rev n (front n x xs)))
                      }
                    }
                    eval let turned : Vec Nat 2 = rev 2 (vcons Nat 1 zero (vcons Nat zero 1 (vnil Nat)))
                    """))
        .containsExactly(
            "turned evaluates to (vcons Nat (succ zero) (succ zero) (vcons Nat zero zero (vnil"
                + " Nat)))");
  }

  /** The thesis refuses this one, since it infers nothing about the length of a result. */
  @Test
  void reversalOfPlainLists() {
    check(
        BASICS
            + """
            mutual {
              fun rev : List Nat -> List Nat {
                rev (nil .Nat) = nil Nat;
                rev (cons .Nat x xs) = cons Nat (last x xs) (front x xs)
              }
              fun last : Nat -> List Nat -> Nat { last a (nil .Nat) = a; last a (cons .Nat x xs) = last x xs }
              fun front : Nat -> List Nat -> List Nat {
                front a (nil .Nat) = nil Nat;
                front a (cons .Nat x xs) = rev (cons Nat a (rev (front x xs)))
              }
            }
            """);
  }

  @Test
  void streamsWithoutSizes() {
    assertThat(
            check(
                STREAMS
                    + """
                    cofun zeroes : Stream { zeroes = next zero zeroes }
                    eval let first : Nat = head (tail zeroes)
                    eval let all : Stream = zeroes
                    """))
        .containsExactly("first evaluates to zero", "all evaluates to (next zero zeroes)");
    check(
        STREAMS
            + """
            cofun idle : Stream { idle = idle } -- productivity: next constructor
            cofun ahead : Stream { ahead = next zero (tail ahead) } -- productivity: next constructor
            fun length : Stream -> Nat { length (next x xs) = succ (length xs) } -- termination: may never end
            """);
  }

  @Test
  void wellFoundedRecursionAndDependentPairs() {
    assertThat(
            check(
                BASICS
                    + """
                    data Acc (A : Set) (R : A -> A -> Set) : A -> Set {
                      acc : (x : A) -> ((y : A) -> R y x -> Acc A R y) -> Acc A R x
                    }
                    fun descend : (A : Set) -> (R : A -> A -> Set) -> ((x : A) -> ((y : A) -> R y x -> Nat) -> Nat)
                        -> (x : A) -> Acc A R x -> Nat {
                      descend A R step .x (acc .A .R x below) = step x (\\y -> \\r -> descend A R step y (below y r))
                    }
                    data Sigma (A : Set) (P : A -> Set) : Set { pair : (a : A) -> P a -> Sigma A P }
                    fun Kind : Bool -> Set { Kind tt = Nat; Kind ff = Bool }
                    fun number : Sigma Bool Kind -> Nat { number (pair .Bool .Kind tt n) = n; number _ = zero }
                    eval let two : Nat = number (pair Bool Kind tt 2)
                    """))
        .containsExactly("two evaluates to (succ (succ zero))");
  }

  @Test
  void aTypeThatIsDefinedTogetherWithAFunctionOnIt() {
    assertThat(
            check(
                BASICS
                    + """
                    mutual {
                      data Short : Set { none : Short; one : (rest : Short) -> Eq Bool (isEmpty rest) tt -> Short }
                      fun isEmpty : Short -> Bool { isEmpty none = tt; isEmpty (one rest proof) = ff }
                    }
                    eval let single : Bool = isEmpty (one none (refl Bool tt))
                    """))
        .containsExactly("single evaluates to ff");
  }

  @Test
  void clausesMayLeaveArgumentsToTheirBodies() {
    assertThat(
            check(
                BASICS
                    + """
                    fun plus : Nat -> Nat -> Nat { plus zero = \\y -> y; plus (succ zero) = succ; plus (succ x) y = succ (plus x y) }
                    eval let three : Nat = plus 2 (plus zero 1)
                    """))
        .containsExactly("three evaluates to (succ (succ (succ zero)))");
  }

  @Test
  void clausesAreTriedInOrder() {
    assertThat(
            check(
                BASICS
                    + """
                    fun pick : Nat -> Nat -> Bool { pick x zero = tt; pick zero y = ff; pick x y = tt; pick zero zero = ff }
                    eval let first : Bool = pick zero zero
                    """))
        .containsExactly("first evaluates to tt");
  }

  @Test
  void reportsEachIndependentErrorAndNoOther() {
    check(
        BASICS
            + """
            let lost : Nat = nowhere -- type: nowhere is not defined
            let user : Eq Nat lost zero = refl Nat zero
            let itself : Nat = itself -- type: itself is not defined
            fun twice : Nat -> Nat -> Nat { twice x x = x } -- type: bound twice
            fun foreign : Nat -> Nat { foreign tt = zero } -- type: tt builds Bool
            fun short : Nat -> Nat { short succ = zero } -- type: takes 1 arguments
            let many : Nat = succ zero zero -- type: one too many
            let add : Nat = zero -- type: defined twice
            data Box (A : Set) : Set { box : Box Nat } -- type: must build Box A
            let boxed : Box Nat = box Nat
            fun spin : Nat { spin = spin } -- termination: may never end
            let needsSpin : Eq Nat spin zero = refl Nat zero
            """);
  }
}
