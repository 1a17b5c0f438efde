package dev.totum.processor.translate.refine;

import static com.google.common.truth.Truth.assertThat;

import dev.totum.kernel.limit.Limits;
import dev.totum.kernel.text.Source;
import dev.totum.kernel.text.TextChecker;
import dev.totum.processor.testing.Compilations;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CoreTextTest {
  @TempDir Path folder;

  /** The sound functions pass only if their refinements arrive, and the others fail only then. */
  @Test
  void theKernelComesToTheSameVerdictOnTheWrittenCore() throws IOException {
    var compilation =
        Compilations.compiler()
            .withOptions("-Atotum.core=" + folder)
            .compile(
                Numbers.with(
                    """
                    record Halves(@Even Nat whole) {}
                    @Fun static Nat sound(Halves h, @NonEmpty Seq<@Even Nat> list) {
                      @Even Nat first = head(list);
                      return half(first instanceof Zero ? h.whole() : first);
                    }
                    @Fun @Overload("(Odd) -> Even") static Nat wrongOverload(Nat n) { return n; }
                    @Fun static Halves wrongComponent(Nat n) { return new Halves(n); }
                    @Fun static void wrongLocal(Nat n) { @Odd Nat odd = n; }
                    static class More {
                      @Fun @Extends(Holder.class) static <A> A head(Seq<A> list) { return Holder.head(list); }
                    }
                    """));
    assertThat(compilation.errors()).hasSize(4);
    Source core = new Source("Holder.ma", Files.readString(folder.resolve("Holder.ma")));
    List<String> errors =
        TextChecker.check(core, Limits.STANDARD).errors().stream().map(core::describe).toList();
    assertThat(errors).hasSize(4);
    assertThat(errors.stream().filter(error -> error.contains("outside the refinement")))
        .hasSize(3);
    assertThat(errors.stream().filter(error -> error.contains("leave a gap"))).hasSize(1);
  }
}
