package dev.totum.processor;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.totum.kernel.limit.Limit;
import dev.totum.kernel.limit.Limits;
import dev.totum.kernel.text.Source;
import dev.totum.kernel.text.TextChecker;
import dev.totum.kernel.text.TextError;
import dev.totum.processor.testing.Compilations;
import dev.totum.processor.testing.Sources;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.tools.JavaFileObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class CoreFilesTest {
  @TempDir Path folder;

  @Test
  void theKernelAcceptsTheCoreOfAcceptedJava() throws IOException {
    assertThat(
            recheck(
                Sources.holder(
                    """
                    @Data sealed interface Expr<T> {}
                    record Leaf<T>(T value, double weight) implements Expr<T> {}
                    record Many<T>(List<Expr<T>> parts) implements Expr<T> {}
                    enum Mode { PLAIN, QUOTED }
                    @Fun static <T> void show(Expr<T> e, Function<T, String> text, Mode mode, StringBuilder out) {
                      switch (e) {
                        case Leaf<T>(var value, var weight) -> out.append(mode == Mode.QUOTED ? "\\"" : "").append(text.apply(value));
                        case Many<T>(var parts) -> parts.forEach(part -> show(part, text, mode, out));
                      }
                    }
                    @Fun @Decreases("hi - lo") static long shares(int lo, int hi) {
                      if (lo >= hi) return -1L;
                      int total = 0;
                      for (int i = 0; i < lo; i++) {
                        try { total += 60 / i; } catch (ArithmeticException e) { total--; }
                      }
                      return total + shares(lo + 1, hi);
                    }
                    """)))
        .isEmpty();
  }

  @Test
  void theKernelRefusesTheCoreOfRefusedJava() throws IOException {
    assertThat(
            recheck(Sources.holder("@Fun static int spin(int n) { return spin(n); }")).getFirst())
        .contains("[totum:termination]");
  }

  @Test
  void theKernelChecksIndicesProofsAndCastsAgain() throws IOException {
    JavaFileObject holder =
        Sources.holder(
            """
            @Data sealed interface Nat {}
            record Zero() implements Nat {}
            record Succ(Nat pred) implements Nat {}
            @Data @Indexed("Nat") sealed interface Vec<A> {}
            record Nil<A>() implements @At("new Zero()") Vec<A> {}
            record Cons<A>(A head, @At("n") Vec<A> tail) implements @At("new Succ(n)") Vec<A> {}
            @Fun static <A> A head(@At("new Succ(n)") Vec<A> v) {
              @At("new Succ(n)") Vec<A> same = v;
              return same instanceof Cons<A> c ? c.head() : Proof.impossible();
            }
            @Partial static long down(long n) { return n == 0 ? 0 : down(n - 1); }
            @Fun static @That("terminates(down(n))") Proof ends(@That("n >= 0") long n) {
              return n == 0 ? Proof.by() : ends(n - 1);
            }
            @Fun static long seven() { return Proof.cast(down(7), ends(7)); }
            @Fun static @That("result == 12345") int constant() { return 12345; }
            """);
    assertThat(recheck(holder)).isEmpty();

    String core = Files.readString(folder.resolve("core/Holder.ma"));
    Source forged = new Source("Forged.ma", core.replace("exact \"12345\"", "exact \"54321\""));
    assertThat(TextChecker.check(forged, Limits.STANDARD).errors().stream().map(TextError::code))
        .containsExactly("type");
  }

  @Test
  void saysWhenTheFolderCannotBeWritten() throws IOException {
    Path file = Files.createFile(folder.resolve("taken"));
    var compilation =
        Compilations.compiler()
            .withOptions("-Atotum.core=" + file)
            .compile(Sources.holder("@Fun static int one() { return 1; }"));
    assertThat(Compilations.errors(compilation).getFirst())
        .contains("cannot write the core of Holder");
  }

  /** No Java that is quick to compile reaches these at their standard values. */
  @ParameterizedTest
  @EnumSource(names = {"EFFECT_STEPS", "CALL_MATRICES"})
  void aLoweredLimitRefusesWhatWouldPass(Limit limit) throws IOException {
    JavaFileObject holder =
        Sources.holder(
            """
            @Data sealed interface Nat {}
            record Zero() implements Nat {}
            record Succ(Nat less) implements Nat {}
            @Fun static void turn(Nat a, Nat b, List<String> log) {
              log.add("turn");
              if (a instanceof Succ(var x) && b instanceof Succ(var y)) {
                turn(x, x, log);
                turn(y, y, log);
                turn(b, x, log);
              }
            }
            """);
    assertThat(recheck(holder)).isEmpty();
    assertThat(recheck(holder, Limits.STANDARD.with(limit, 1)).getFirst())
        .contains("[totum:limit]");
  }

  private List<String> recheck(JavaFileObject holder) throws IOException {
    return recheck(holder, Limits.STANDARD);
  }

  private List<String> recheck(JavaFileObject holder, Limits limits) throws IOException {
    var compilation =
        Compilations.compiler()
            .withOptions("-Atotum.core=" + folder.resolve("core"))
            .compile(holder);
    assertWithMessage("warnings").that(compilation.warnings()).isEmpty();
    Source core = new Source("Holder.ma", Files.readString(folder.resolve("core/Holder.ma")));
    return TextChecker.check(core, limits).errors().stream().map(core::describe).toList();
  }
}
