package dev.totum.processor;

import static com.google.common.truth.Truth.assertThat;
import static com.google.testing.compile.CompilationSubject.assertThat;

import dev.totum.kernel.limit.Limits;
import dev.totum.kernel.text.Source;
import dev.totum.kernel.text.TextChecker;
import dev.totum.kernel.text.TextError;
import dev.totum.processor.testing.Compilations;
import dev.totum.processor.testing.Refusals;
import dev.totum.processor.testing.Sources;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The predicates that {@code -Atotum.core} shows, with the examples of Bove and Capretta. */
class DomainPredicatesTest {
  private static final String SOURCE =
      """
      @Data sealed interface Nat {}
      record Zero() implements Nat {}
      record Succ(Nat pred) implements Nat {}
      @Data sealed interface Seq<A> {}
      record Nil<A>() implements Seq<A> {}
      record Cons<A>(A head, Seq<A> tail) implements Seq<A> {}
      @Data sealed interface Cond {}
      record Atom(String name) implements Cond {}
      record If(Cond test, Cond then, Cond otherwise) implements Cond {}
      @Codata record Ints(int head, Lazy<Ints> tail) {}
      @Partial @Data record Job(Consumer<Job> run) {}

      @Fun static <A> Seq<A> filter(Predicate<A> keep, Seq<A> xs) {
        if (!(xs instanceof Cons<A>(var x, var rest))) return xs;
        return keep.test(x) ? new Cons<>(x, filter(keep, rest)) : filter(keep, rest);
      }
      @Fun static <A> Seq<A> append(Seq<A> xs, Seq<A> ys) {
        return xs instanceof Cons<A>(var x, var rest) ? new Cons<>(x, append(rest, ys)) : ys;
      }
      @Partial static <A> Seq<A> sort(BiPredicate<A, A> less, Seq<A> list) {
        if (!(list instanceof Cons<A>(var x, var xs))) return list;
        return append(sort(less, filter(y -> less.test(y, x), xs)), new Cons<>(x, sort(less, filter(y -> !less.test(y, x), xs))));
      }
      @Partial static Cond normal(Cond c) {
        return switch (c) {
          case Atom(var a) -> c;
          case If(Atom(var a), var y, var z) -> new If(new Atom(a), normal(y), normal(z));
          case If(If(var u, var v, var w), var y, var z) -> normal(new If(u, normal(new If(v, y, z)), normal(new If(w, y, z))));
        };
      }
      @Partial static int f91(int n) { return n > 100 ? n - 10 : f91(f91(n + 11)); }
      @Fun static int cast() { return Proof.cast(f91(99), Proof.by()); }
      @Partial static int female(int n) { return n == 0 ? 1 : n - male(female(n - 1)); }
      @Partial static int male(int n) { return n == 0 ? 0 : n - female(male(n - 1)); }

      @Partial static Nat half(Nat x) {
        if (x instanceof Zero) return x;
        return x instanceof Succ(Succ(var p)) ? new Succ(half(p)) : half(x);
      }
      @Partial static Nat onResult(Nat n) { return half(n) instanceof Succ(var p) ? onResult(p) : n; }
      @Partial static int aborts(int n) throws Exception { if (n < 0) throw new Exception(); return aborts(n - 1); }
      @Partial static int twice(IntUnaryOperator f, int n) { return f.applyAsInt(f.applyAsInt(n)); }
      @Partial static int inLambda(int n) { return n == 0 ? 0 : inLambda(twice(k -> inLambda(k - n), n)); }
      @Partial static int nested(int n, int stop) {
        int sum = 0;
        for (int i = 0; i != n; i++) for (int j = 0; j != i && j != stop; j++) sum += f91(j);
        return sum + stop;
      }
      @Partial static int byType(Object o) { return o instanceof String s ? byType(s.length()) : o instanceof Succ(var p) ? byType(p) : 0; }
      @Partial static Ints keep(IntPredicate p, Ints s) {
        return p.test(s.head()) ? new Ints(s.head(), Lazy.of(() -> keep(p, s.tail().get()))) : keep(p, s.tail().get());
      }
      @Partial static int doubling(int n) { %s return doubling(n); }

      @Partial static int writes(List<Integer> list) { list.add(1); return writes(list); }
      @Partial static int walks(List<Integer> list) { int sum = 0; for (int x : list) sum += f91(x); return sum; }
      @Partial static int catches(int n) { try { return 1 / n; } catch (ArithmeticException e) { return catches(n); } }
      @Partial static void runs(Job job) { job.run().accept(job); }
      @Fun static int positive(@That("n > 0") int n) { return n; }
      @Partial static int conditional(int n) { return n > 0 ? conditional(positive(n) - 1) : 0; }
      @Partial static int branches(int n) { %s return branches(n); }
      """
          .formatted("n += n; ".repeat(40), "if (n > 0) n--; ".repeat(12));

  private static String core = "";

  @BeforeAll
  static void compile(@TempDir Path folder) throws IOException {
    assertThat(
            Compilations.compiler()
                .withOptions("-Atotum.core=" + folder)
                .compile(Sources.holder(SOURCE)))
        .succeeded();
    core = Files.readString(folder.resolve("Holder.ma"));
  }

  @Test
  void quicksortHasOnePremiseForEachCall() {
    assertThat(constructors("sort"))
        .containsExactly(
            "(less : BiPredicate[A, A]) : sortDomain[A, less, Nil (A) ()]",
            "(less : BiPredicate[A, A], x : A, xs : Seq[A],"
                + " h : sortDomain[A, less, filter (A, sortValue1 (A, less, x), xs)],"
                + " h'1 : sortDomain[A, less, filter (A, sortValue2 (A, less, x), xs)])"
                + " : sortDomain[A, less, Cons (A) (x, xs)]");
  }

  @Test
  void theNormaliserIsDefinedTogetherWithItsPredicate() {
    assertThat(constructors("normal")).hasSize(3);
    assertThat(constructors("normal").getLast())
        .contains(
            "h : normalDomain[If (v, y, z)], h'1 : normalDomain[If (w, y, z)], h'2 :"
                + " normalDomain[If (u, normalTotal (If (v, y, z), h), normalTotal (If (w, y, z),"
                + " h'1))]");
  }

  @Test
  void guardsAndCasesOnCallsBecomeEquations() {
    assertThat(constructors("f91"))
        .containsExactly(
            "(n : int, q : Same[boolean, greater (n, 100), true]) : f91Domain[n]",
            "(n : int, q : Same[boolean, greater (n, 100), false], h : f91Domain[add (n, 11)],"
                + " h'1 : f91Domain[f91Total (add (n, 11), h)]) : f91Domain[n]");
    assertThat(constructors("onResult"))
        .contains(
            "(n : Nat, h : halfDomain[n], p : Nat, q : Same[Nat, halfTotal (n, h), Succ (p)],"
                + " h'1 : onResultDomain[p]) : onResultDomain[n]");
  }

  @Test
  void aMutualPairHasMutualPredicates() {
    assertThat(constructors("female").getLast())
        .contains("maleDomain[femaleTotal (subtract (n, 1), h)]");
    assertThat(constructors("male").getLast())
        .contains("femaleDomain[maleTotal (subtract (n, 1), h)]");
  }

  @Test
  void aDefaultIsSpelledOutAndAThrowIsOutsideTheDomain() {
    assertThat(constructors("half"))
        .contains("(h : halfDomain[Succ (Zero ())]) : halfDomain[Succ (Zero ())]");
    assertThat(constructors("aborts")).hasSize(1);
  }

  @Test
  void aLambdaMustEndOnEveryArgument() {
    assertThat(constructors("inLambda").getLast())
        .contains("H : forall (k : int) -> inLambdaLambda1Domain[n, k]");
  }

  @Test
  void saysWhereTheMethodDoesNotApply() {
    assertThat(core.lines().filter(line -> line.startsWith("--")).toList())
        .containsExactly(
            "-- writes has no domain predicate: writes writes to a container",
            "-- walks has no domain predicate: walks walks a collection of the host",
            "-- catches has no domain predicate: catches catches an exception",
            "-- runs has no domain predicate: runs uses an unrestricted type",
            "-- branches has no domain predicate: branches has too many paths",
            "-- The domain predicate of conditional is left out: it calls what has conditions or"
                + " refinements");
  }

  @Test
  void onlyAProofAboutSuchAFunctionIsRefused() {
    Refusals.assertRefused(
        Sources.holder(
            """
            @Partial @Data record Job(Consumer<Job> run) {}
            @Partial static int loops(int n) { while (n != 0) n--; return n; }
            @Partial static int viaLoops(int n) { return loops(n); }
            @Partial static IntSupplier later() { return () -> loops(-1); }
            @Partial static int writes(List<Integer> list) { list.add(1); return 0; }
            @Partial static int catches(int n) { try { return 1 / n; } catch (ArithmeticException e) { return catches(n); } }
            @Partial static int runs(Job job) { job.run().accept(job); return 0; }
            @Partial static int f91(int n) { return n > 100 ? n - 10 : f91(f91(n + 11)); }

            @Fun static @That("terminates(loops(n))") Proof direct(int n) { return Proof.by(); } // type: It has a loop
            @Fun static @That("terminates(viaLoops(n))") Proof indirect(int n) { return Proof.by(); } // type: It calls loops, which has a loop
            @Fun static int lambda() { return Proof.cast(later(), Proof.by()).getAsInt(); } // type: partial code in () -> loops(-1)
            @Fun static int write(List<Integer> list) { return Proof.cast(writes(list), Proof.by()); } // type: changes a container in list.add(1)
            @Fun static int handler(@That("terminates(catches(0))") Proof p) { return Proof.cast(catches(0), p); } // type: catches an exception
            @Fun static int unfold(Job job) { return Proof.cast(runs(job), Proof.by()); } // type: uses a @Partial type
            @Fun static int nested() { return Proof.cast(f91(99), Proof.by()); }
            """));
  }

  @Test
  void aDerivationChecksAndTheVersionComputesTheResult() {
    assertThat(errors(claimOf91(101, 91))).isEmpty();
    assertThat(errors(claimOf91(101, 92))).containsExactly("type");
    assertThat(errors(claimOf91(102, 92))).containsExactly("type");
  }

  @Test
  void typesAndFunctionsMayDependOnEachOtherOnlyByTheSchema() {
    String premise = "call f91Total (compute add (n, 11) : int, h)";
    String built = "new f91Domain1 () (101, new reflexivity (boolean, true) ())";
    assertThat(errors(core.replace(premise, "call f91Total (101, " + built + ")")))
        .contains("type");
    String inner = "call f91Total (compute add (n'2, 11) : int, h'1)";
    assertThat(errors(core.replace("call f91Total (" + inner + ", h'2)", "call f91Total (n, h)")))
        .containsExactly("termination");
  }

  /** That f91(100) has a value, by way of f91(111) and then f91(second). */
  private static String claimOf91(int second, int value) {
    String above = "new f91Domain1 () (%d, new reflexivity (boolean, true) ())";
    String claim =
        """
        fun example () : Same[int, call f91Total (100, new f91Domain2 () (100, new reflexivity (boolean, false) (), %s, %s)), %d]
          throws () is () decreases () claims () = new reflexivity (int, %3$d) ()
        names { example "example" "example";
        """
            .formatted(above.formatted(111), above.formatted(second), value);
    return core.replace("names {", claim);
  }

  private static List<String> errors(String text) {
    return TextChecker.check(new Source("Holder.ma", text), Limits.STANDARD).errors().stream()
        .map(TextError::code)
        .toList();
  }

  /** The fields and result of each, without the words that only help the parser. */
  private static List<String> constructors(String function) {
    return core.lines()
        .filter(line -> line.matches("constructor " + function + "Domain\\d.*"))
        .map(
            line ->
                line.replaceAll(".* bounds \\(\\) | claims .*", "")
                    .replaceAll("new (\\w+) \\(\\) ", "$1 ")
                    .replaceAll(
                        "(new|call|compute|convert) | to \\w+(\\[A])?|(?<=\\)) : (int|boolean)\\b",
                        ""))
        .toList();
  }
}
