package dev.totum.processor.proofs;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static com.google.testing.compile.CompilationSubject.assertThat;

import com.google.testing.compile.Compilation;
import dev.totum.Derivation;
import dev.totum.Outcome;
import dev.totum.kernel.core.Program;
import dev.totum.kernel.limit.Limits;
import dev.totum.kernel.text.Source;
import dev.totum.kernel.text.explicit.CoreParser;
import dev.totum.kernel.text.syntax.Tokens;
import dev.totum.processor.testing.Compilations;
import dev.totum.processor.testing.Programs;
import dev.totum.processor.testing.Sources;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.tools.JavaFileObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Four things say whether a closed call ends: a proof of {@code terminates}, the constructors of
 * the derived predicate, the evaluator's derivation, and the source. They share no rule.
 */
class DomainAgreementTest {
  private static final long FUEL = 1_000;

  private static final String FUNCTIONS =
      """
      @Data sealed interface Seq {}
      record End() implements Seq {}
      record Link(int head, Seq tail) implements Seq {}
      @Fun static Seq join(Seq a, Seq b) { return a instanceof Link(var h, var t) ? new Link(h, join(t, b)) : b; }
      @Fun static Seq below(int p, Seq s) { return s instanceof Link(var h, var t) ? h < p ? new Link(h, below(p, t)) : below(p, t) : s; }
      @Fun static Seq above(int p, Seq s) { return s instanceof Link(var h, var t) ? h >= p ? new Link(h, above(p, t)) : above(p, t) : s; }
      @Partial static Seq sort(Seq s) { return s instanceof Link(var h, var t) ? join(sort(below(h, t)), new Link(h, sort(above(h, t)))) : s; }
      @Partial static Seq keepsPivot(Seq s) {
        return s instanceof Link(var h, Link t) ? join(keepsPivot(below(h, s)), keepsPivot(above(h, s))) : s;
      }
      @Data sealed interface Cond {}
      record Atom(int name) implements Cond {}
      record If(Cond test, Cond then, Cond otherwise) implements Cond {}
      @Partial static Cond normal(Cond c) {
        return switch (c) {
          case Atom(var a) -> c;
          case If(Atom(var a), var y, var z) -> new If(new Atom(a), normal(y), normal(z));
          case If(If(var u, var v, var w), var y, var z) -> normal(new If(u, normal(new If(v, y, z)), normal(new If(w, y, z))));
        };
      }
      @Partial static int f91(int n) { return n > 100 ? n - 10 : f91(f91(n + 11)); }
      @Partial static int female(int n) { return n == 0 ? 1 : n - male(female(n - 1)); }
      @Partial static int male(int n) { return n == 0 ? 0 : n - female(male(n - 1)); }
      @Partial static Nat half(Nat x) {
        if (x instanceof Zero) return x;
        return x instanceof Succ(Succ(var p)) ? new Succ(half(p)) : half(x);
      }
      @Partial static Nat ignores(Nat x) { half(x); return x; }
      @Partial static boolean shortCircuit(Nat x) { return x instanceof Succ(Zero z) || half(x) instanceof Zero; }
      @Partial static int aborts(int n) throws Exception { if (n < 0) throw new Exception(); return n == 0 ? 0 : aborts(n - 2); }
      """;

  private record Call(String function, String type, String input) {
    @Override
    public String toString() {
      return function + "(" + input + ")";
    }
  }

  private static final List<Call> CALLS = calls();

  private static List<Call> calls() {
    List<Call> calls = new ArrayList<>();
    for (String input : List.of(seq(), seq(1), seq(2, 1), seq(1, 2), seq(2, 3, 1, 2))) {
      calls.add(new Call("sort", "Seq", input));
      calls.add(new Call("keepsPivot", "Seq", input));
    }
    String cond = "new Atom(0)";
    for (int depth = 0; depth < 3; depth++) {
      calls.add(new Call("normal", "Cond", cond));
      cond = "new If(" + cond + ", new Atom(1), new Atom(2))";
    }
    for (int n = 0; n < 5; n++) {
      String nat = "new Succ(".repeat(n) + "new Zero()" + ")".repeat(n);
      for (String function : List.of("half", "ignores", "shortCircuit")) {
        calls.add(new Call(function, "Nat", nat));
      }
      for (String function : List.of("female", "male", "aborts")) {
        calls.add(new Call(function, "int", Integer.toString(n)));
      }
      calls.add(new Call("f91", "int", Integer.toString(102 - 2 * n)));
    }
    return calls;
  }

  private static String seq(int... elements) {
    return Arrays.stream(elements)
            .mapToObj(n -> "new Link(" + n + ", ")
            .collect(Collectors.joining())
        + "new End()"
        + ")".repeat(elements.length);
  }

  @Test
  void aProofThePredicateAndBothRunsAgree(@TempDir Path folder) throws IOException {
    Compilation compiled =
        Compilations.compiler()
            .withOptions("-Atotum.core=" + folder)
            .compile(
                holder(
                    i ->
                        "@Fun static %s input%d() { return %s; }"
                            .formatted(CALLS.get(i).type, i, CALLS.get(i).input)));
    assertThat(compiled).succeeded();
    String core = Files.readString(folder.resolve("Holder.ma"));
    Program program = CoreParser.parse(new Tokens(new Source("Holder.ma", core), Limits.STANDARD));
    ClassLoader classes = Programs.load(compiled);
    Set<Integer> provedToEnd = proved("terminates(%s)");
    Set<Integer> provedNotTo = proved("!terminates(%s)");
    int ending = 0;
    for (int i = 0; i < CALLS.size(); i++) {
      Call call = CALLS.get(i);
      Object input = run(classes, "Holder", "input" + i).orElseThrow();
      Optional<Derivation> derivation =
          run(classes, "HolderEval", call.function + "Domain", FUEL, input)
              .map(
                  outcome ->
                      outcome instanceof Outcome.Done(Derivation found, var calls) ? found : null);
      assertWithMessage("the source of %s", call)
          .that(run(classes, "Holder", call.function, input))
          .isEqualTo(derivation.map(Derivation::result));
      assertWithMessage("the predicate of %s", call)
          .that(Inhabitants.size(program, call.function, "input" + i))
          .isEqualTo(
              derivation.map(found -> OptionalInt.of(size(found))).orElse(OptionalInt.empty()));
      assertWithMessage("a proof that %s ends", call)
          .that(provedToEnd.contains(i))
          .isEqualTo(derivation.isPresent());
      assertWithMessage("a proof against %s, which ends", call)
          .that(provedNotTo.contains(i) && derivation.isPresent())
          .isFalse();
      ending += derivation.isPresent() ? 1 : 0;
    }
    // Two inputs each of keepsPivot, half, ignores and aborts, and one of shortCircuit.
    assertThat(CALLS.size() - ending).isEqualTo(9);
  }

  @Test
  void onlyAProofCountsAFailedOperationAsAnEnd() {
    Programs.run(
        Sources.holder(
            """
            @Partial static int divides(int n) { return 1 / n + divides(n); }
            @Fun static int cast() { return Proof.cast(divides(0), Proof.by()); }
            static boolean fails(Runnable call) {
              try { call.run(); return false; } catch (ArithmeticException expected) { return true; }
            }
            public static void main(String[] args) {
              assert fails(() -> cast()) && fails(() -> HolderEval.dividesDomain(10, 0));
            }
            """));
  }

  /** The functions, and then one line for each call. */
  private static JavaFileObject holder(IntFunction<String> line) {
    return Prelude.with(
        FUNCTIONS
            + IntStream.range(0, CALLS.size()).mapToObj(line).collect(Collectors.joining("\n")));
  }

  private static Set<Integer> proved(String claim) {
    JavaFileObject source =
        holder(
            i ->
                "@Fun static @That(\"%s\") Proof lemma%d() { return Proof.by(); }"
                    .formatted(claim.formatted(CALLS.get(i)), i));
    int first =
        (int) Sources.text(source).lines().takeWhile(l -> !l.contains("lemma0")).count() + 1;
    Set<Integer> proved =
        IntStream.range(0, CALLS.size()).boxed().collect(Collectors.toCollection(HashSet::new));
    for (var error : Compilations.compile(source).errors()) {
      assertThat(error.getMessage(Locale.ROOT)).containsMatch("does not prove|totum:limit");
      proved.remove((int) error.getLineNumber() - first);
    }
    return proved;
  }

  /** Empty if the method throws, or recurses until the stack is full. */
  private static Optional<Object> run(
      ClassLoader classes, String owner, String name, Object... arguments) {
    return Programs.onSmallStack(
        () -> {
          Method method =
              Arrays.stream(classes.loadClass(owner).getDeclaredMethods())
                  .filter(each -> each.getName().equals(name))
                  .findFirst()
                  .orElseThrow();
          method.setAccessible(true);
          try {
            return Optional.of(method.invoke(null, arguments));
          } catch (InvocationTargetException thrown) {
            return Optional.empty();
          }
        });
  }

  private static int size(Derivation derivation) {
    return 1 + derivation.premises().stream().mapToInt(DomainAgreementTest::size).sum();
  }
}
