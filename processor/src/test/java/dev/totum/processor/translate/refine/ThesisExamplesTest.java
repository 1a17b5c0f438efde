package dev.totum.processor.translate.refine;

import static dev.totum.processor.testing.Refusals.assertRefused;

import dev.totum.processor.testing.Programs;
import org.junit.jupiter.api.Test;

/**
 * Frade's examples of section 7.2. Those of 7.1 are in {@link Numbers}, 7.3.1 is in {@link
 * OverloadsTest}, and 7.3.2 is the calculator among the samples.
 */
class ThesisExamplesTest {
  private static final String TYPES =
      """
      // 7.2.2
      @Data sealed interface Int {}
      sealed interface Natural extends Int {}
      record Naught() implements Natural {}
      record Next(Natural pred) implements Natural {}
      record Neg(@NatP Natural magnitude) implements Int {}
      @Refinement(of = Natural.class, cases = "Next(Natural)") @USE @interface NatP {}

      // 7.2.4
      @Refinement(of = Seq.class, cases = "Nil") @USE @interface EList {}
      @Refinement(of = NonEmpty.class, cases = "Cons(_, EList)") @USE @interface List1 {}
      @Refinement(of = NonEmpty.class, cases = "Cons(_, List1)") @USE @interface List2 {}

      // 7.2.5
      @Data sealed interface Arith {}
      record Num(Nat value) implements Arith {}
      record Var(String name) implements Arith {}
      record Plus(Arith left, Arith right) implements Arith {}
      record Times(Arith left, Arith right) implements Arith {}
      @Refinement(of = Arith.class, cases = {"Num", "Plus(Ground, Ground)", "Times(Ground, Ground)"})
      @USE @interface Ground {}
      @Refinement(of = Arith.class, cases = {"Num", "Var", "Times(Prod, Prod)"}) @USE @interface Prod {}
      @Refinement(of = Arith.class, cases = {"Prod", "Plus(SumOfProd, SumOfProd)"})
      @USE @interface SumOfProd {}

      // 7.2.6
      @Data sealed interface Term {}
      sealed interface Value extends Term {}
      record Literal(int number) implements Value {}
      record Abs(String parameter, Term body) implements Value {}
      record Name(String name) implements Term {}
      record App(Term function, Term argument) implements Term {}

      // 7.2.7
      @Data sealed interface Formula {}
      record Atom(String name) implements Formula {}
      record And(Formula left, Formula right) implements Formula {}
      record Or(Formula left, Formula right) implements Formula {}
      record Implies(Formula premise, Formula conclusion) implements Formula {}
      @Refinement(of = Formula.class, cases = {"Atom", "And(Program, Program)", "Implies(Goal, Program)"})
      @USE @interface Program {}
      @Refinement(of = Formula.class,
          cases = {"Atom", "And(Goal, Goal)", "Or(Goal, Goal)", "Implies(Program, Goal)"})
      @USE @interface Goal {}
      """;

  @Test
  void acceptsTheirFunctions() {
    Programs.run(
        Numbers.with(
            TYPES
                + """
                @Fun static Int negate(Int n) {
                  return switch (n) {
                    case Naught zero -> zero;
                    case Natural positive -> new Neg(positive);
                    case Neg(var magnitude) -> magnitude;
                  };
                }
                @Fun static Natural below(Neg n) {
                  return n.magnitude() instanceof Next(var p) ? p : Proof.impossible();
                }

                @Fun @Overload({"(List2) -> List1", "(List1) -> EList"})
                static <A> Seq<A> tail(@NonEmpty Seq<A> list) { return ((Cons<A>) list).tail(); }
                @Fun static <A> A second(@List2 Seq<A> list) { return head(tail(list)); }
                @Fun static <A> @List2 Seq<A> both(A a, A b) { return new Cons<>(a, new Cons<>(b, new Nil<>())); }

                @Fun static @SumOfProd Arith expand(Arith e) {
                  return switch (e) {
                    case Plus(var l, var r) -> new Plus(expand(l), expand(r));
                    case Times(var l, var r) -> distribute(expand(l), expand(r));
                    default -> e;
                  };
                }
                @Fun static @SumOfProd Arith distribute(@SumOfProd Arith x, @SumOfProd Arith y) {
                  if (x instanceof Plus(var l, var r)) return new Plus(distribute(l, y), distribute(r, y));
                  if (y instanceof Plus(var l, var r)) return new Plus(distribute(x, l), distribute(x, r));
                  return new Times(x, y);
                }
                @Fun static @Ground Arith close(Arith e, Nat value) {
                  return switch (e) {
                    case Num n -> n;
                    case Var v -> new Num(value);
                    case Plus(var l, var r) -> new Plus(close(l, value), close(r, value));
                    case Times(var l, var r) -> new Times(close(l, value), close(r, value));
                  };
                }

                @Fun static Term substitute(Term term, String name, Value closed) {
                  return switch (term) {
                    case Value value -> inside(value, name, closed);
                    case Name(var found) -> found.equals(name) ? closed : term;
                    case App(var f, var a) -> new App(substitute(f, name, closed), substitute(a, name, closed));
                  };
                }
                @Fun static Value inside(Value value, String name, Value closed) {
                  return value instanceof Abs(var x, var body) && !x.equals(name)
                      ? new Abs(x, substitute(body, name, closed)) : value;
                }
                @Fun static @Sized("i") Term bodyOf(@Sized("i") Value value) {
                  return value instanceof Abs(var x, var body) ? body : value;
                }
                @Fun static int depth(Term term) {
                  return term instanceof Abs(var x, Value inner) ? 1 + depth(bodyOf(inner)) : 0;
                }

                @Fun static int clauses(@Program Formula p) {
                  return switch (p) {
                    case Atom a -> 1;
                    case And(var l, var r) -> clauses(l) + clauses(r);
                    case Implies(var goal, var rest) -> assumed(goal) + clauses(rest);
                    case Or or -> Proof.impossible();
                  };
                }
                @Fun static int assumed(@Goal Formula g) {
                  return switch (g) {
                    case Atom a -> 0;
                    case And(var l, var r) -> assumed(l) + assumed(r);
                    case Or(var l, var r) -> assumed(l) + assumed(r);
                    case Implies(var program, var rest) -> clauses(program) + assumed(rest);
                  };
                }

                public static void main(String[] args) {
                  Natural one = new Next(new Naught());
                  assert HolderEval.negate(HolderEval.negate(one)).equals(one);
                  assert HolderEval.second(HolderEval.both("a", "b")).equals("b");
                  Arith sum = new Plus(new Var("x"), new Num(nat(1)));
                  Arith square = new Times(sum, sum);
                  assert !HolderEval.isSumOfProd(square) && HolderEval.isSumOfProd(HolderEval.expand(square));
                  assert !HolderEval.isGround(square) && HolderEval.isGround(HolderEval.close(square, nat(2)));
                  assert HolderEval.substitute(new Abs("y", new Name("x")), "x", new Literal(1))
                      .equals(new Abs("y", new Literal(1)));
                  Formula either = new Or(new Atom("a"), new Atom("b"));
                  Formula rule = new Implies(either, new Atom("c"));
                  assert HolderEval.isProgram(rule) && !HolderEval.isGoal(rule) && !HolderEval.isProgram(either);
                  assert HolderEval.assumed(new Implies(rule, either)) == 1;
                }
                """));
  }

  @Test
  void refusesTheirNearMisses() {
    assertRefused(
        Numbers.with(
            TYPES
                + """
                @Fun static Int minusZero(Natural n) {
                  return new Neg(n); // type: Neg.magnitude must be @NatP, but can be Naught()
                }
                @Fun static <A> @List1 Seq<A> longer(@List2 Seq<A> list) {
                  return list; // type: can be Cons(_, Cons(_, Nil()))
                }
                @Fun static @SumOfProd Arith undistributed(@SumOfProd Arith x, @Prod Arith y) {
                  return new Times(x, y); // type: can be Times(Plus(
                }
                @Fun static int applied(Term term) {
                  if (term instanceof Value || term instanceof Name) return 0;
                  throw new IllegalStateException(); // coverage: term is App(_, _)
                }
                @Fun static int recast(Value value) {
                  Term term = value;
                  return term instanceof Value same ? recast(same) : 0; // termination: recast
                }
                @Fun static @Goal Formula asGoal(@Program Formula p) {
                  return p; // type: can be Implies(Or(
                }

                @Data sealed interface Code {}
                sealed interface Result extends Code {}
                record Closure(Function<Result, Integer> run) implements Result {} // positivity: Result
                @Data sealed interface Left {}
                @Data sealed interface Right {}
                record Shared(Predicate<Right> test) implements Left, Right {} // positivity: Right
                """));
  }
}
