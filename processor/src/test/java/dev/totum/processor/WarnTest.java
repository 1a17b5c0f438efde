package dev.totum.processor;

import static com.google.common.truth.Truth.assertThat;

import com.google.testing.compile.Compilation;
import dev.totum.processor.testing.Compilations;
import dev.totum.processor.testing.Programs;
import dev.totum.processor.testing.Project;
import dev.totum.processor.testing.Sources;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import javax.tools.JavaFileObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Under {@code -Atotum.warn} a build goes on, and nothing unchecked passes as checked. */
class WarnTest {
  private static final List<String> WARN = List.of("-Atotum.warn", "-nowarn");
  private static final Pattern DEPRECATED = Pattern.compile("@Deprecated\\s[^(]* (\\w+)\\(");

  @TempDir Path folder;

  @Test
  void whatFailedAndItsCallersRunAsWrittenAndAreMarked() {
    Compilation compilation =
        compile(
            """
            static int calls;
            @Fun static int collatz(long n) { return n == 1 ? 0 : 1 + collatz(n % 2 == 0 ? n / 2 : 3 * n + 1); }
            @Fun static int twice(long n) { return 2 * collatz(n); }
            @Fun static void count() { calls++; }
            @Fun static void countTwice() { count(); count(); }
            @Fun static void countOn() { countTwice(); }
            @Fun static int generated() { return HolderEval.depth(3); }
            @Fun static int afterGenerated() { return generated(); }
            @Fun static int depth(int n) { return n <= 0 ? 0 : 1 + depth(n - 1); }
            @Partial static int spin() { while (true) count(); }
            @Data record Box<T>(T item) {
              @Fun T noisy() { count(); return item; }
            }
            public static void main(String[] arguments) {
              HolderEval.countOn();
              assert calls == 2 && HolderEval.twice(6) == 16 && HolderEval.afterGenerated() == 3;
              assert HolderEval.Box.noisy(new Box<>("a")).equals("a");
              assert HolderEval.depth(1_000_000) == 1_000_000;
              try {
                HolderEval.spinWithin(10);
                assert false;
              } catch (IllegalStateException refused) {
                assert calls == 3;
              }
            }
            """);
    assertThat(unchecked(compilation))
        .containsExactly(
            "collatz",
            "twice",
            "count",
            "countTwice",
            "countOn",
            "generated",
            "afterGenerated",
            "spin",
            "noisy");
    assertThat(warnings(compilation)).contains("[totum:termination] collatz may never end");
    assertThat(warnings(compilation))
        .contains("twice counts as unchecked, because it calls collatz");
    assertThat(warnings(compilation))
        .contains("countOn counts as unchecked, because it calls countTwice");
    assertThat(warnings(compilation)).contains("needs generated code");
    Programs.runMain(compilation, "Holder");
  }

  @Test
  void aRefusedClassTakesItsUsersWithIt() {
    Compilation compilation =
        compile(
            """
            static class Blocked {
              static { for (int i = 0; i >= 0; i *= 2) {} }
              @Fun static int one() { return 1; }
            }
            static class Heir extends Blocked {
              @Fun static int two() { return 2; }
            }
            static class Waiting {
              static final int NEVER = spin(0);
              @Fun static int three() { return 3; }
            }
            @Data interface Open {}
            record Loud() {
              @Override public String toString() { return "" + System.nanoTime(); }
            }
            @Fun static int spin(int n) { return spin(n); }
            @Fun static int viaBlock() { return Heir.two(); }
            @Fun static int viaField() { return Waiting.three(); }
            @Fun static String viaOverride() { return "" + new Loud(); }
            @Fun static Open viaData(Open open) { return open; }
            @Fun static int apart() { return 0; }
            """);
    assertThat(unchecked(compilation))
        .containsExactly(
            "one", "two", "three", "spin", "viaBlock", "viaField", "viaOverride", "viaData");
  }

  @Test
  void aLibraryBuiltWithWarningsVouchesOnlyForWhatPassed() throws IOException {
    var library = new Project(folder.resolve("library"));
    library.compile(
        WARN,
        List.of(),
        Sources.holder(
            """
            @Fun public static int spin(int n) { return spin(n); }
            @Fun public static long clock() { return System.nanoTime(); }
            @Fun public static int one() { return 1; }
            """));
    var client = new Project(folder.resolve("client"), library.jar(folder.resolve("library.jar")));
    client.accept(client("Holder.one()"));
    assertThat(client.compile(client("Holder.spin(1)")).getFirst()).contains("[totum:termination]");
    assertThat(client.compile(client("Holder.clock()")).getFirst()).contains("[totum:effect]");
  }

  private static JavaFileObject client(String call) {
    return Sources.source(
        "Client", "class Client { @dev.totum.Fun static long use() { return " + call + "; } }");
  }

  private static Compilation compile(String members) {
    Compilation compilation =
        Compilations.compiler().withOptions(WARN).compile(Sources.holder(members));
    assertThat(Compilations.errors(compilation)).isEmpty();
    return compilation;
  }

  private static String warnings(Compilation compilation) {
    return compilation.warnings().toString();
  }

  private static List<String> unchecked(Compilation compilation) {
    return DEPRECATED
        .matcher(Compilations.generated(compilation, "HolderEval"))
        .results()
        .map(found -> found.group(1))
        .toList();
  }
}
