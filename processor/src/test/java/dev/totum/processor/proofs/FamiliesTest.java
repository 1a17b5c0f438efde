package dev.totum.processor.proofs;

import static dev.totum.processor.testing.Refusals.assertRefused;

import dev.totum.processor.testing.Programs;
import org.junit.jupiter.api.Test;

class FamiliesTest {
  @Test
  void infersTheIndicesOfVectors() {
    Programs.run(
        Prelude.with(
            """
            @Fun static <A> @At("n") Vec<A> replicate(Nat n, A a) {
              return n instanceof Succ(var p) ? new Cons<>(a, replicate(p, a)) : new Nil<>();
            }
            @Fun static <A> @At("n") Vec<A> tail(@At("new Succ(n)") Vec<A> v) { return ((Cons<A>) v).tail(); }
            @Fun static <A> A head(@At("new Succ(n)") Vec<A> v) {
              if (v instanceof Cons<A>(var h, var t)) return h;
              throw new AssertionError("the index rules this out, so it need not be declared");
            }
            @Fun static <A, B, C> @At("n") Vec<C> zip(BiFunction<A, B, C> f, @At("n") Vec<A> xs, @At("n") Vec<B> ys) {
              return switch (xs) {
                case Nil<A> none -> new Nil<>();
                case Cons<A>(var x, var rest) -> new Cons<>(f.apply(x, head(ys)), zip(f, rest, tail(ys)));
              };
            }
            record Both<A>(@At("n") Vec<A> left, @At("n") Vec<A> right) {}
            @Fun static int dot(Both<Integer> both) {
              return switch (both) {
                case Both<Integer>(Cons<Integer>(var x, var xs), Cons<Integer>(var y, var ys)) -> x * y + dot(new Both<>(xs, ys));
                case Both<Integer>(Nil<Integer> a, Nil<Integer> b) -> 0;
                default -> Proof.impossible();
              };
            }
            @Fun static <A> @At("add(m, n)") Vec<A> append(@At("n") Vec<A> xs, @At("m") Vec<A> ys) {
              return xs instanceof Cons<A> c ? new Cons<>(c.head(), append(c.tail(), ys)) : ys;
            }
            @Fun static <A> A firstOfBoth(@At("new Succ(n)") Vec<A> xs, Vec<A> ys) { return head(append(xs, ys)); }
            @Fun static <A> A firstOr(Vec<A> any, A other) { return any instanceof Nil<A> ? other : head(any); }
            @Fun static <A> @At("new Succ(n)") Vec<A> snoc(@At("n") Vec<A> xs, A last) {
              return xs instanceof Cons<A>(var h, var t) ? new Cons<>(h, snoc(t, last)) : new Cons<>(last, xs);
            }
            @Fun static <A> @At("n") Vec<A> reverse(@At("n") Vec<A> xs) {
              if (!(xs instanceof Cons<A>(var h, var t))) return xs;
              @At("n") Vec<A> all = snoc(reverse(t), h);
              return all;
            }
            @Fun static <A> @That("result == n") Nat length(@At("n") Vec<A> xs) {
              return xs instanceof Cons<A> c ? new Succ(length(c.tail())) : new Zero();
            }
            @Fun static @That("add(new Succ(x), y) == new Succ(add(x, y))") Proof succLeft(Nat x, Nat y) {
              return y instanceof Succ(var p) ? succLeft(x, p) : Proof.by();
            }
            @Fun static <A> @At("add(m, n)") Vec<A> onto(@At("n") Vec<A> xs, @At("m") Vec<A> done) {
              if (!(xs instanceof Cons<A>(var h, var t))) return done;
              succLeft(length(done), length(t));
              return onto(t, new Cons<>(h, done));
            }
            @Data @Indexed("Nat") sealed interface Fin {}
            record First() implements @At("new Succ(n)") Fin {}
            record Next(@At("n") Fin rest) implements @At("new Succ(n)") Fin {}
            @Fun static <A> A get(@At("n") Vec<A> v, @At("n") Fin i) {
              return switch (v) {
                case Nil<A> none -> Proof.impossible();
                case Cons<A>(var h, var t) -> i instanceof Next(var j) ? get(t, j) : h;
              };
            }
            @Fun static @At("new Succ(n)") Fin weaken(@At("n") Fin i) {
              return switch (i) { case First f -> new First(); case Next(var j) -> new Next(weaken(j)); };
            }
            @Fun static int absurd(@At("new Zero()") Fin i) { return Proof.impossible(); }
            @Fun static String second() {
              Fin one = new Next(new First());
              return get(new Cons<>("a", new Cons<>("b", new Nil<>())), one) + get(replicate(new Succ(new Succ(new Succ(new Zero()))), "c"), one);
            }
            @Data @Indexed("int") sealed interface Run {}
            record Stop() implements @At("0") Run {}
            record Go(@At("n") Run rest, @That("n >= 0") Proof counted) implements @At("n + 1") Run {}
            @Fun static @At("n") Run steps(@That("n >= 0") int n) { return n == 0 ? new Stop() : new Go(steps(n - 1), Proof.by()); }
            @Fun static @At("n") Run shorten(@At("n + 1") @That("n >= 0") Run run) {
              return run instanceof Go go ? go.rest() : Proof.impossible();
            }
            @Fun static @At("2") Run two() { return shorten(steps(3)); }
            public static void main(String[] args) {
              Vec<Integer> v = new Cons<>(2, new Cons<>(3, new Nil<>()));
              assert HolderEval.dot(new Both<>(v, HolderEval.reverse(v))) == 12;
              assert HolderEval.onto(v, new Nil<>()).equals(HolderEval.reverse(v));
              assert HolderEval.second().equals("bc");
              try {
                HolderEval.get(new Nil<>(), new First());
                assert false : "unchecked code broke the index";
              } catch (IllegalArgumentException expected) {}
            }
            """));
  }

  @Test
  void typesExpressionsAndStackCode() {
    Programs.run(
        Prelude.with(
            """
            enum Ty { INT, BOOL }
            @Data @Indexed("Ty") sealed interface Expr {}
            record Lit(int n) implements @At("Ty.INT") Expr {}
            record Less(@At("INT") Expr a, @At("INT") Expr b) implements @At("BOOL") Expr {}
            record If(@At("Ty.BOOL") Expr c, @At("t") Expr a, @At("t") Expr b) implements @At("t") Expr {}
            @Data @Indexed("Ty") sealed interface Val {}
            record Int(int n) implements @At("Ty.INT") Val {}
            record Bool(boolean b) implements @At("Ty.BOOL") Val {}
            @Fun static int number(@At("Ty.INT") Val v) { return v instanceof Int(var n) ? n : Proof.impossible(); }
            @Fun static @At("t") Val eval(@At("t") Expr e) {
              return switch (e) {
                case Lit(var n) -> new Int(n);
                case Less(var a, var b) -> new Bool(number(eval(a)) < number(eval(b)));
                case If(var c, var a, var b) -> switch (eval(c)) {
                  case Bool(var yes) -> eval(yes ? a : b);
                  case Int wrong -> Proof.impossible();
                };
              };
            }
            @Fun static int example() { return number(eval(new If(new Less(new Lit(1), new Lit(2)), new Lit(3), new Lit(4)))); }
            @Data @Indexed({"Nat", "Nat"}) sealed interface Code {}
            record Push(int n) implements @At({"k", "new Succ(k)"}) Code {}
            record Sum() implements @At({"new Succ(new Succ(k))", "new Succ(k)"}) Code {}
            record Then(@At({"a", "b"}) Code first, @At({"b", "c"}) Code second) implements @At({"a", "c"}) Code {}
            @Fun static @At({"k", "new Succ(k)"}) Code sumTo(@That("n >= 0") int n) {
              return n == 0 ? new Push(0) : new Then(sumTo(n - 1), new Then(new Push(n), new Sum()));
            }
            @Fun static @At("b") Vec<Integer> run(@At({"a", "b"}) Code code, @At("a") Vec<Integer> stack) {
              return switch (code) {
                case Push(var n) -> new Cons<>(n, stack);
                case Sum sum -> stack instanceof Cons<Integer>(var x, Cons<Integer>(var y, var rest)) ? new Cons<>(x + y, rest) : Proof.impossible();
                case Then(var first, var second) -> run(second, run(first, stack));
              };
            }
            @Fun static int ten() { return run(sumTo(4), new Nil<>()) instanceof Cons<Integer> top ? top.head() : Proof.impossible(); }
            public static void main(String[] args) {
              assert HolderEval.example() == 3 && HolderEval.ten() == 10;
            }
            """));
  }

  @Test
  void refusesWrongIndices() {
    assertRefused(
        Prelude.with(
            """
            @Fun static <A> A head(@At("new Succ(n)") Vec<A> v) { return v instanceof Cons<A> c ? c.head() : Proof.impossible(); }
            @Fun static String ofNothing() { return head(new Nil<String>()); } // type: goal:  new Zero() == new Succ(?n)
            @Fun static <A> A ofAnything(Vec<A> v) { return head(v); } // type: index of v
            @Fun static <A> A ofElement(List<Vec<A>> all) { return head(all.get(0)); } // type: head needs a value
            @Fun static <T> T same(T value) { return value; }
            @Fun static <A> @At("new Zero()") Vec<A> laundered(Vec<A> v) { return same(v); } // type: is not known to be
            @Fun static <A> Function<Vec<A>, A> reference() { return Holder::head; } // type: head needs a value
            @Fun static <A> @At("m") Vec<A> other(@At("n") Vec<A> xs, @At("m") Vec<A> ys) {
              return switch (xs) {
                case Nil<A> none -> ys;
                case Cons<A> some -> xs; // type: left:  new Succ(n_1)
              };
            }
            @Fun static <A> @At("n") Vec<A> anyLength() { return new Nil<>(); } // type: goal:  new Zero() == n
            @Fun static <A> @At("n") Vec<A> afterLoop(@At("n") Vec<A> v, A a) {
              for (int i = 0; i < 3; i++) v = new Cons<>(a, v);
              return v; // type: is not known to be
            }
            record Both(@At("n") Vec<String> left, @At("n") Vec<String> right) {}
            @Fun static Both uneven() { return new Both(new Nil<>(), new Cons<>("", new Nil<>())); } // type: Both needs a value
            @Data @Indexed("Nat") sealed interface Fin {}
            record First() implements @At("new Succ(n)") Fin {}
            record Next(@At("n") Fin rest) implements @At("new Succ(n)") Fin {}
            @Fun static @At("new Succ(new Zero())") Fin beyond() { return new Next(new First()); } // type: is not known to be
            @Fun static <A> int local(@At("n") Vec<A> v, A a) {
              @At("n") Vec<A> longer = new Cons<>(a, v); // type: longer needs a value
              return 0;
            }
            @Fun static <A> int thrown(@At("n") Vec<A> v) {
              if (v instanceof Cons<A>) return 1;
              throw new AssertionError(); // coverage: AssertionError
            }
            """));
  }

  @Test
  void refusesAnnotationsThatMeanNothing() {
    assertRefused(
        Prelude.with(
            """
            @Fun static @That("add(x, y) ==") Proof syntax(Nat x, Nat y) { return Proof.by(); } // type: is not a Java expression
            @Fun static @That("add(x, y) == x") Proof unknown(Nat x) { return Proof.by(); } // type: nothing here is called y
            @Fun static @That("plus(x, x) == x") Proof typo(Nat x) { return Proof.by(); } // type: no method here is called plus
            @Fun static @That("add(x) == x") Proof arity(Nat x) { return Proof.by(); } // type: expected 2 arguments
            @Fun static @That("add(x, 1) == x") Proof mixed(Nat x) { return Proof.by(); } // type: 1 is Integer, where Nat is needed
            @Fun static @That("x == v") Proof apart(Nat x, Vec<Nat> v) { return Proof.by(); } // type: x is Nat, but v is Vec<Nat>
            @Fun static @That("nat(0) == x") Proof unchecked(Nat x) { return Proof.by(); } // type: neither @Fun nor @Partial
            @Fun static @That("x") Proof notBoolean(Nat x) { return Proof.by(); } // type: where boolean is needed
            @Fun static int early(@That("result > 0") int n) { return n; } // type: nothing here is called result
            @Fun static int smuggled(@That("true); int y = (0") int n) { return n; } // type: is not a Java expression
            @Fun static int plain(@At("n") Nat x) { return 0; } // type: Nat is not an @Indexed type
            @Fun static int two(@At({"n", "m"}) Vec<Nat> v) { return 0; } // type: Vec has 1 index
            @Fun static int bare(@At("Zero") Vec<Nat> v) { return 0; } // type: new Zero(...)
            @Fun static int nested(List<@At("n") Vec<Nat>> all) { return 0; } // unsupported: is not checked here
            static @That("false") Proof unmarked() { return Proof.by(); } // unsupported: is not checked here
            interface Forge { @That("false") Proof make(); } // unsupported: is not checked here
            @Data @Indexed("Natural") sealed interface Odd {} // type: "Natural" of Odd is not a type
            @Data @Indexed("Nat") sealed interface Silent {}
            record Mute() implements Silent {} // type: does not say which indices
            record One() implements @At("1") Odd {} // type: is not a type
            @Fun static @That("x == add(x, x)") Proof restsOnTypo(Nat x) { return Proof.by(typo(x)); }
            @Fun static Nat refused(Nat x) { return nat(1); } // effect: nat is not checked
            @Fun static @That("refused(x) == new Succ(new Zero())") Proof restsOnRefused(Nat x) { return Proof.by(); }
            """));
  }

  @Test
  void boundsTheSizeOfAnAnnotation() {
    assertRefused(
        Prelude.with(
            """
            @Fun static int same(int n) { return n; }
            @Fun static int nested(@That("%s > 0") int n) { return n; }
            @Fun static int wide(@That("%strue") int n) { return n; } // limit: characters
            @Fun static int doubling(@That("%s") boolean b) { return 0; } // limit: too many cases
            """
                .formatted(
                    "same(".repeat(60) + "n" + ")".repeat(60),
                    "n > 0 && ".repeat(3000),
                    "(".repeat(40) + "b" + " ? b : !b)".repeat(40))));
  }

  @Test
  void infersThroughFunctionsAndRelations() {
    Programs.accepted(
        Prelude.with(
            """
            @Fun static <A> A last(@At("new Succ(n)") Vec<A> v) { return switch (v) { case Cons<A>(var h, Nil<A> e) -> h; case Cons<A>(var h, var t) -> last(t); default -> Proof.impossible(); }; }
            @Fun static <A> @At("n") Vec<A> take(Nat n, @At("add(m, n)") Vec<A> v) {
              return switch (n) { case Zero z -> new Nil<>(); case Succ(var p) -> v instanceof Cons<A>(var h, var t) ? new Cons<>(h, take(p, t)) : Proof.impossible(); };
            }
            @Fun static Vec<String> t1() { return take(new Succ(new Zero()), new Cons<>("a", new Cons<>("b", new Nil<>()))); }
            @Data @Indexed({"Nat", "Nat"}) sealed interface Le {}
            record LeZ() implements @At({"new Zero()", "n"}) Le {}
            record LeS(@At({"m", "n"}) Le p) implements @At({"new Succ(m)", "new Succ(n)"}) Le {}
            @Fun static @At({"n", "n"}) Le refl(Nat n) { return n instanceof Succ(var p) ? new LeS(refl(p)) : new LeZ(); }
            @Fun static @At({"a", "c"}) Le tr(@At({"a", "b"}) Le p, @At({"b", "c"}) Le q) {
              return switch (p) { case LeZ z -> new LeZ(); case LeS(var x) -> q instanceof LeS(var y) ? new LeS(tr(x, y)) : Proof.impossible(); };
            }
            @Data @Indexed("boolean") sealed interface Door {}
            record Open() implements @At("true") Door {}
            record Shut() implements @At("false") Door {}
            @Fun static @At("!b") Door flip(@At("b") Door d) { return d instanceof Open ? new Shut() : new Open(); }
            @Data @Indexed("Nat") sealed interface Perfect { @Fun default int depth() { return this instanceof Node n ? 1 + n.l().depth() : 0; } }
            record Tip() implements @At("new Zero()") Perfect {}
            record Node(@At("h") Perfect l, @At("h") Perfect r) implements @At("new Succ(h)") Perfect {}
            @Data sealed interface Heap {}
            record Lf() implements Heap {}
            record Br(int v, @That("atLeast(v, l)") Heap l, @That("atLeast(v, r)") Heap r) implements Heap {}
            @Fun static boolean atLeast(int v, Heap h) { return !(h instanceof Br b) || v <= b.v(); }
            @Fun static Heap single(int v) { return new Br(v, new Lf(), new Lf()); }
            """));
  }

  @Test
  void keepsIndicesThroughALargeBody() {
    Programs.accepted(
        Prelude.with(
            """
            @Fun static int last(@At("new Succ(n)") Vec<Integer> v, int a, Nat x) {
              int total = 0;
              %s
              return v instanceof Cons<Integer> cell ? cell.head() + total : Proof.impossible();
            }
            """
                .formatted(
                    "if (a > total) total += a; else if (x instanceof Zero) total--;"
                        .repeat(100))));
  }
}
