package dev.totum.processor.proofs;

import static com.google.common.truth.Truth.assertThat;
import static dev.totum.processor.testing.Sources.source;

import dev.totum.processor.testing.Project;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LibraryProofsTest {
  @TempDir Path folder;

  @Test
  void aClientUsesTheLemmasOfAJarAndIsHeldToItsContracts() throws IOException {
    Path jar =
        new Project(folder.resolve("lib"))
            .accept(
                source(
                    "Lib",
                    """
                    package lib;
                    import dev.totum.*;
                    public class Lib {
                      private static final long LEAST = 0;
                      private static final Nat NONE = new Zero();
                      @Data public sealed interface Nat {}
                      public record Zero() implements Nat {}
                      public record Succ(Nat pred) implements Nat {}
                      @Data @Indexed("Nat") public sealed interface Vec {}
                      public record Nil() implements @At("NONE") Vec {}
                      public record Cons(int head, @At("n") Vec tail) implements @At("new Succ(n)") Vec {}
                      @Fun public static int head(@At("new Succ(n)") Vec v) { return v instanceof Cons c ? c.head() : Proof.impossible(); }
                      @Partial public static long down(long n) { return n == 0 ? 0 : 1 + down(n - 1); }
                      @Fun public static @That("terminates(down(n))") Proof ends(@That("n >= LEAST") long n) { return n == 0 ? Proof.by() : ends(n - 1); }
                      @Trusted("shifts") public static long half(@That("n > 0") long n) { return n >> 1; }
                    }
                    """))
            .jar(folder.resolve("lib.jar"));

    List<String> errors =
        new Project(folder.resolve("app"), jar)
            .compile(
                source(
                    "Client",
                    """
                    import dev.totum.*;
                    import lib.Lib;
                    public class Client {
                      @Fun static long good() { return Lib.head(new Lib.Cons(1, new Lib.Nil())) + Proof.cast(Lib.down(3), Lib.ends(3)); }
                      @Fun static int empty() { return Lib.head(new Lib.Nil()); }
                      @Fun static long negative() { return Proof.cast(Lib.down(-1), Lib.ends(-1)); }
                      @Fun static long zero() { return Lib.half(0); }
                    }
                    """));

    assertThat(errors).hasSize(3);
    assertThat(String.join("", errors)).containsMatch("(?s)head needs.*ends needs.*half needs");
  }
}
