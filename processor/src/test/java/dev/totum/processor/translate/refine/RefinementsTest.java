package dev.totum.processor.translate.refine;

import static com.google.common.truth.Truth.assertThat;
import static dev.totum.processor.testing.Refusals.assertRefused;

import dev.totum.processor.testing.Compilations;
import dev.totum.processor.testing.Programs;
import org.junit.jupiter.api.Test;

class RefinementsTest {
  @Test
  void followsValuesThroughEverydayJava() {
    Programs.run(
        Numbers.with(
            """
            static final @Even Nat TWO = new Succ(new Succ(new Zero()));
            record Halves(@Even Nat whole, @NonEmpty Seq<Nat> rest) {
              Halves { Objects.requireNonNull(half(whole)); }
              Halves(@Even Nat whole) { this(whole, new Cons<>(whole, new Nil<>())); }
            }
            @Trusted("it is even") static @Even Nat four(@Odd Nat ignored) { return nat(4); }

            @Fun static Nat constantsAndComponents(Halves h) {
              half(Objects.requireNonNull(TWO));
              half(four(new Succ(TWO)));
              head(h.rest());
              return half(new Halves(h.whole()).whole());
            }
            @Fun static @Even Nat loop(int rounds) {
              Nat sum = new Zero();
              for (int i = 0; i < rounds; i++) sum = new Succ(new Succ(sum));
              return sum;
            }
            @Fun static @Odd Nat locals(Nat n, boolean flag) {
              @Even Nat even = twice(n);
              var copy = even;
              copy = new Succ(copy);
              if (flag) even = new Succ(copy);
              return flag ? new Succ(even) : copy;
            }
            @Fun static @Even Nat handlers(int divisor) {
              @Even Nat even = new Zero();
              try {
                even = TWO;
                even = loop(6 / divisor);
              } catch (ArithmeticException e) {
                return even;
              }
              return even;
            }
            @Fun static @Odd Nat predecessor(@Even @Positive Nat n) { return ((Succ) n).pred(); }
            @Fun static @Positive Nat oddIsPositive(@Odd Nat n) { return n; }
            @Fun static @Positive Nat bySubtype(Succ n) { return n; }
            @Fun static Nat tested(Seq<Nat> list) {
              if (list instanceof Nil) return new Zero();
              return head(list);
            }
            @Fun static Nat binding(@Odd Nat n) {
              return n instanceof Succ(@Even Nat p) ? half(p) : Proof.impossible();
            }
            @Fun static Nat throwsNever(@Positive Nat n) {
              if (n instanceof Succ s) return s.pred();
              throw new IllegalStateException();
            }
            @Fun static List<Nat> captured(@Even Nat n, List<Nat> all) {
              Supplier<Nat> later = () -> half(n);
              return all.stream().map(Holder::twice).map(Holder::half).map(x -> later.get()).toList();
            }
            @Partial static @Even Nat partial(@Even Nat n) {
              return n instanceof Zero ? n : partial(twice(half(half(twice(n)) instanceof Zero z ? z : new Zero())));
            }

            enum Light { RED, AMBER, GREEN }
            @Refinement(of = Light.class, cases = {"RED", "Light.AMBER"}) @USE @interface Stop {}
            @Fun static int seconds(@Stop Light light) {
              return switch (light) { case RED -> 30; case AMBER -> 3; default -> Proof.impossible(); };
            }
            @Fun static int compared(Light light) { return light != Light.GREEN ? seconds(light) : 0; }

            public static void main(String[] args) {
              assert HolderEval.constantsAndComponents(new Halves(nat(6))).equals(nat(3));
              assert HolderEval.loop(2).equals(nat(4)) && HolderEval.locals(nat(1), true).equals(nat(5));
              assert HolderEval.handlers(0).equals(nat(2)) && HolderEval.compared(Light.AMBER) == 3;
              assert HolderEval.isStop(Light.RED) && !HolderEval.isStop(Light.GREEN);
              try {
                HolderEval.half(nat(3));
                throw new AssertionError("an odd number has no half");
              } catch (IllegalArgumentException brokenPromise) {
                assert !HolderEval.isEven(nat(3));
              }
            }
            """));
  }

  @Test
  void carriesRefinementsThroughGenericFunctions() {
    Programs.accepted(
        Numbers.with(
            """
            @Refinement(of = Seq.class, cases = {"Nil", "Cons(Even, AllEven)"}) @USE @interface AllEven {}
            @Refinement(of = Seq.class, cases = {"Nil()", "Cons(A, OddLength<A>)"}) @USE @interface EvenLength {}
            @Refinement(of = Seq.class, cases = "Cons(T, @EvenLength Seq<T>)") @USE @interface OddLength {}
            record Pair<A, B>(A left, B right) {}

            @Fun @Overload({"(NonEmpty, _) -> NonEmpty", "(Seq<A>, NonEmpty<A>) -> NonEmpty<A>"})
            static <A> Seq<A> append(Seq<A> xs, Seq<A> ys) {
              return xs instanceof Cons<A>(var x, var rest) ? new Cons<>(x, append(rest, ys)) : ys;
            }
            @Fun static <A> Seq<A> reverse(Seq<A> list) {
              Seq<A> done = new Nil<>();
              while (list instanceof Cons<A>(var x, var rest)) {
                done = new Cons<>(x, done);
                list = rest;
              }
              return done;
            }
            @Fun static <A, B> @NonEmpty Seq<B> map(Function<A, B> f, @NonEmpty Seq<A> list) {
              Cons<A> cell = (Cons<A>) list;
              return new Cons<>(f.apply(cell.head()), cell.tail() instanceof Cons ? map(f, cell.tail()) : new Nil<>());
            }
            @Fun static <A> Seq<Pair<A, A>> pairs(@EvenLength Seq<A> list) {
              return switch (list) {
                case Nil<A> nil -> new Nil<>();
                case Cons<A>(var a, Cons<A>(var b, var rest)) -> new Cons<>(new Pair<>(a, b), pairs(rest));
                default -> Proof.impossible();
              };
            }
            @Fun static <A, B> Pair<B, A> swap(Pair<A, B> p) { return new Pair<>(p.right(), p.left()); }

            @Fun static Seq<@Even Nat> doubled(Seq<Nat> list) {
              return list instanceof Cons<Nat>(var x, var rest) ? new Cons<>(twice(x), doubled(rest)) : list;
            }
            @Fun static Nat first(@NonEmpty Seq<@Even Nat> a, Seq<? extends @Even Nat> c, Seq<Nat> b) {
              if (c instanceof Cons<? extends Nat> cell) half(cell.head());
              return half(head(append(reverse(doubled(b)), a)));
            }
            @Fun static @AllEven Seq<Nat> byCases(Seq<@Even Nat> list) { return list; }
            @Fun static Seq<@Even Nat> byArgument(@AllEven Seq<Nat> list) { return list; }
            @Fun static Pair<@Odd Nat, @Even Nat> swapped(Pair<@Even Nat, @Odd Nat> p) { return swap(p); }
            @Fun static Nat nested(@NonEmpty Seq<@NonEmpty Seq<@Even Nat>> rows) { return half(head(head(rows))); }
            @Fun static <N extends Nat> Nat bounded(@Even N n) { return half(n); }
            """));
  }

  @Test
  void refusesEveryWayToAValueOutside() {
    assertRefused(
        Numbers.with(
            """
            static final @Even Nat ONE = new Succ(new Zero()); // type: ONE must be @Even, but can be Succ(Zero())
            record Halves(@Even Nat whole) {}
            record Box<A>(A content) {}
            @Trusted("ends") static Nat trusted(@Even Nat n) { return n; }
            @Fun static <A> A second(A first, A second) { return second; }
            @Fun static <A> A made(A model, Supplier<A> maker) { return maker.get(); }
            @Fun static <A> A recast(A model, Class<A> type, Source<A> source) { return source.get(); }
            @Data sealed interface Source<A> { @Fun A get(); }
            record One() implements Source<Nat> { public Nat get() { return new Succ(new Zero()); } }

            @Fun static @Even Nat plain(Nat n) {
              half(twice(n));
              return n; // type: the result of plain must be @Even, but can be Succ(Zero())
            }
            @Fun static @Even Nat arm(Nat n, @Odd Nat odd) {
              return switch (n) {
                case Zero z -> z;
                case Succ s -> odd; // type: can be Succ(Zero())
              };
            }
            @Fun static void passed(Nat n, Seq<Nat> list) {
              half(n); // type: the argument n of half must be @Even
              head(list); // type: must be @NonEmpty, but can be Nil()
              trusted(n); // type: the argument n of trusted
              new Halves(n); // type: Halves.whole must be @Even
            }
            @Fun static void generics(@Even Nat even, Nat n, Succ succ, Source<Nat> source) {
              half(second(even, n)); // type: must be @Even
              half(second(new Zero(), n)); // type: must be @Even
              half(made(even, () -> n)); // type: must be @Even
              half(recast(even, Nat.class, source)); // type: must be @Even
              half(new Box<>(n).content()); // type: must be @Even
            }
            @Fun static Seq<@Even Nat> elements(Seq<@Even Nat> evens, Nat n) {
              return new Cons<>(twice(n), new Cons<>(n, evens)); // type: Seq<@Even>, but can be Cons(Zero(), Cons(Succ(Zero()), _))
            }
            @Fun static void functions(List<Nat> all) {
              Function<Nat, Nat> reference = Holder::half; // type: must be @Even
              Function<Nat, Halves> maker = Halves::new; // type: must be @Even
              Function<Nat, Nat> lambda = (@Even Nat n) -> n; // type: n must be @Even
              all.stream().map(Holder::half).toList(); // type: must be @Even
              for (@Even Nat each : all) {} // type: each must be @Even
            }
            @Fun static void containers(@Even Nat even, Nat n) {
              List<Nat> list = new ArrayList<>(List.of(even));
              list.set(0, n);
              half(list.get(0)); // type: must be @Even
              half(Optional.of(n).orElse(even)); // type: must be @Even
              half(Objects.requireNonNullElse(n, even)); // type: must be @Even
              half(Map.of(1, n).getOrDefault(1, even)); // type: must be @Even
              Nat[] array = {even};
              array[0] = n;
              half(array[0]); // type: must be @Even
            }
            @Fun static void locals(@Even Nat even, Nat n, int rounds) {
              @Even Nat local = even;
              local = n; // type: local must be @Even
              Nat sum = even;
              for (int i = 0; i < rounds; i++) {
                half(sum); // type: must be @Even
                sum = new Succ(sum);
              }
              even = new Succ(even);
              half(even); // type: must be @Even
            }
            @Fun static Nat handler(@Even Nat even, int divisor) {
              Nat value = even;
              try {
                value = new Succ(even);
                value = twice(divisor / divisor > 0 ? even : value);
              } catch (ArithmeticException e) {
                return half(value); // type: must be @Even
              }
              return half(value);
            }
            @Fun static void casts(Object any, Nat n, Box<? super Zero> box) {
              half((Nat) any); // type: must be @Even
              half((Succ) n); // type: must be @Even
              if (box.content() instanceof Nat inside) half(inside); // type: must be @Even
              if (box instanceof Box(var inside)) half((Nat) inside); // type: must be @Even
            }
            @Fun static void lowerBound(Supplier<? super Zero> maker) {
              if (maker.get() instanceof Nat made) half(made); // type: must be @Even
            }
            @Fun static void noTest(Nat n) {
              if (n instanceof Succ(@Odd Nat p)) half(twice(p)); // type: p must be @Odd
            }
            @Fun static void identity(Nat n) {
              Nat zero = new Zero();
              if (n != zero) predecessor(n); // type: must be @Positive, but can be Zero()
            }
            @Fun static Nat predecessor(@Positive Nat n) { return ((Succ) n).pred(); }
            @Fun static @Even Nat afterAllCases(Nat n) {
              if (n instanceof Zero || n instanceof Succ) return twice(n);
              return new Succ(new Zero()); // type: must be @Even
            }
            @Fun static @Even Nat onNull(@Even Nat n) {
              return switch (n) {
                case null -> new Succ(new Zero()); // type: must be @Even
                default -> n;
              };
            }
            @Fun static @Even Nat nothing() {
              return null; // coverage: this null is returned
            }
            """));
  }

  @Test
  void coverageSkipsOnlyWhatTheRefinementExcludes() {
    assertRefused(
        Numbers.with(
            """
            @Fun static Nat tooFew(@Even Nat n) {
              return switch (n) {
                case Zero z -> z;
                case Succ(Succ(Zero z)) -> z;
                default -> Proof.impossible(); // type: z == new Succ(z.pred())
              };
            }
            @Fun static Nat throwing(@Even Nat n) {
              if (n instanceof Succ s) return s;
              throw new IllegalStateException(); // coverage: n is Zero()
            }
            @Fun @Overload("(Odd) -> _") static Nat underAnOverload(@Even Nat n) {
              return n instanceof Succ(Zero z) ? Proof.impossible() : n; // type: z == new Zero()
            }
            @Fun static Nat inALoop(@Positive Nat n, int rounds) {
              for (int i = 0; i < rounds; i++) {
                n = n instanceof Succ(var p) ? p : Proof.impossible(); // type: n == new Zero()
              }
              return n;
            }
            @Fun static Nat loopsOutsideItsRefinement(@Even Nat n) {
              return n instanceof Succ(Zero z) ? loopsOutsideItsRefinement(n) : n; // termination: loops
            }
            """));
  }

  @Test
  void proofsUnfoldRefinedFunctionsButDoNotRestOnRefinements() {
    assertRefused(
        Numbers.with(
            """
            @Fun static @Even Nat doubled(Nat n) {
              @Even Nat none = new Zero();
              return n instanceof Succ(var p) ? new Succ(new Succ(doubled(p))) : none;
            }
            @Fun static @That("half(doubled(n)) == n") Proof undone(Nat n) {
              return switch (n) {
                case Zero z -> Proof.by();
                case Succ(var p) -> Proof.by(undone(p));
              };
            }

            // With this lemma, run(null) would loop.
            @Partial static int spin(Nat n) { return n instanceof Succ ? 0 : spin(n); }
            @Fun static @That("terminates(spin(n))") Proof ends(@Positive Nat n) {
              return n instanceof Succ s ? Proof.by() : Proof.impossible(); // type: n == new Zero()
            }
            @Fun static int positive(@Positive Nat n) { return Proof.cast(spin(n), ends(n)); }
            @Fun static int run(Nat n) { return n instanceof Zero ? 0 : positive(n); }
            """));
  }

  @Test
  void aFailureShowsASmallValueAndWhatToDo() {
    assertThat(
            Compilations.errors(
                Compilations.compile(
                    Numbers.with("@Fun static @Odd Nat same(@Positive Nat n) { return n; }"))))
        .containsExactly(
            """
            [totum:type] the result of same must be @Odd, but can be Succ(Succ(Zero()))
              Rule that out with a pattern, or write a refinement where the value comes from.\
            """);
  }
}
