package dev.totum.processor.generate;

import static com.google.common.truth.Truth.assertThat;
import static dev.totum.processor.generate.Samples.NAT;
import static java.util.stream.Collectors.joining;

import com.google.testing.compile.Compilation;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.IntStream;
import javax.tools.JavaFileObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LargeMethodsTest {
  private static final int HOTSPOT_LIMIT = 8000;

  @TempDir Path folder;

  @Test
  void splitsASwitchOverThreeHundredConstructors() throws IOException {
    var compilation =
        Agreement.check(
            """
            @Data sealed interface Wide {}
            record Leaf() implements Wide {}
            %s
            @Fun static long sum(Wide wide, long scale) {
              long inner = switch (wide) {
                case Leaf leaf -> 1;
                %s
              };
              return inner ^ scale;
            }

            static Wide deep(int depth) {
              Wide wide = new Leaf();
              for (int i = 0; i < depth; i++) {
                wide = new C299(new C150(new Leaf(), new C0(wide, new Leaf(), i), 2), new Leaf(), 3);
              }
              return wide;
            }
            """
                .formatted(
                    repeat(300, "record C@(Wide a, Wide b, int k) implements Wide {}"),
                    repeat(
                        300,
                        "case C@(var a, var b, int k) -> sum(a, scale + @) * k + sum(b, scale);")),
            "#.sum(deep(2), 1)",
            "#.sum(deep(2000), 1)");
    assertThat(largestMethod(compilation)).isLessThan(HOTSPOT_LIMIT);
  }

  @Test
  void splitsLargeJumpTables() throws IOException {
    var compilation =
        Agreement.check(
            """
            @Fun static int text(String word) { int n = switch (word) { %s default -> -1; }; return n * n; }
            @Fun static int sparse(int key) { int n = switch (key) { %s default -> -1; }; return n * n; }
            """
                .formatted(repeat(600, "case \"w@\" -> @;"), repeat(600, "case 4 * @ -> @;")),
            "IntStream.range(0, 700).map(i -> #.text(\"w\" + i) + #.sparse(3 *"
                + " i)).boxed().toList()");
    assertThat(largestMethod(compilation)).isLessThan(HOTSPOT_LIMIT);
  }

  @Test
  void goesDeepWithLargeFramesThatStayLive() throws IOException {
    var compilation =
        Agreement.check(
            NAT
                + """
                @Fun static long wide(Nat n, long x) {
                  if (!(n instanceof Succ(var p))) return x;
                  %s
                  return wide(p, x + 1) %s;
                }

                @Fun static int calls(Nat n) {
                  if (!(n instanceof Succ(var p))) return 1;
                  %s
                  return 0 %s;
                }
                """
                    .formatted(
                        repeat(100, "long v@ = x * @;"),
                        repeat(100, "+ v@"),
                        repeat(100, "int r@ = calls(p) + @;"),
                        repeat(100, "+ r@")),
            "#.wide(nat(3000), 1)",
            "#.calls(nat(2))");
    assertThat(largestMethod(compilation)).isLessThan(HOTSPOT_LIMIT);
  }

  private static String repeat(int count, String line) {
    return IntStream.range(0, count)
        .mapToObj(i -> line.replace("@", String.valueOf(i)))
        .collect(joining("\n"));
  }

  /** The offset of the last instruction of the evaluator's longest method. */
  private int largestMethod(Compilation compilation) throws IOException {
    var listing = new StringWriter();
    for (JavaFileObject file : compilation.generatedFiles()) {
      if (file.getKind() == JavaFileObject.Kind.CLASS && file.getName().contains("HolderEval")) {
        Path copy = folder.resolve("Copy.class");
        try (var bytes = file.openInputStream()) {
          Files.write(copy, bytes.readAllBytes());
        }
        var out = new PrintWriter(listing);
        ToolProvider.findFirst("javap").orElseThrow().run(out, out, "-c", "-p", copy.toString());
      }
    }
    return Pattern.compile("(?m)^ +(\\d+): [a-z]")
        .matcher(listing.toString())
        .results()
        .mapToInt(instruction -> Integer.parseInt(instruction.group(1)))
        .max()
        .orElseThrow();
  }
}
