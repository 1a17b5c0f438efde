package dev.totum.processor;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.totum.kernel.limit.Limits;
import dev.totum.kernel.text.Source;
import dev.totum.kernel.text.TextChecker;
import dev.totum.processor.testing.Compilations;
import dev.totum.processor.testing.Sources;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.tools.JavaFileObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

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
  void saysWhenTheFolderCannotBeWritten() throws IOException {
    Path file = Files.createFile(folder.resolve("taken"));
    var compilation =
        Compilations.compiler()
            .withOptions("-Atotum.core=" + file)
            .compile(Sources.holder("@Fun static int one() { return 1; }"));
    assertThat(Compilations.errors(compilation).getFirst())
        .contains("cannot write the core of Holder");
  }

  private List<String> recheck(JavaFileObject holder) throws IOException {
    var compilation =
        Compilations.compiler()
            .withOptions("-Atotum.core=" + folder.resolve("core"))
            .compile(holder);
    assertWithMessage("warnings").that(compilation.warnings()).isEmpty();
    Source core = new Source("Holder.ma", Files.readString(folder.resolve("core/Holder.ma")));
    return TextChecker.check(core, Limits.STANDARD).errors().stream().map(core::describe).toList();
  }
}
