package dev.totum.processor.generate;

import static com.google.common.truth.Truth.assertThat;
import static dev.totum.processor.generate.Samples.NAT;

import com.google.testing.compile.Compilation;
import dev.totum.processor.testing.Programs;
import dev.totum.processor.testing.Sources;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EqualityTest {
  @Test
  void spellsOutWhatTheRecordsOwnMethodsDo() {
    Compilation compilation =
        Agreement.check(
            NAT
                + """
                @Data sealed interface Tree<T> {}
                enum Stub implements Tree<String> { ONE, TWO }
                record Leaf<T>(T value, float weight, char mark, int[] notes) implements Tree<T> {}
                record Fork<T>(Tree<T> left, Nat count, Tree<T> right) implements Tree<T> {}
                record Many<T>(List<Tree<T>> all, Optional<Tree<T>> extra) implements Tree<T> {}

                @Fun static <T> boolean same(Tree<T> a, Object b) { return a.equals(b); }
                @Fun static <T> boolean alike(Tree<T> a, Tree<T> b) { return Objects.equals(a, b); }

                static Tree<String> leaf(float weight) { return new Leaf<>("a", weight, 'm', null); }
                static Tree<String> left(int depth, Tree<String> core) {
                  for (int i = 0; i < depth; i++) core = new Fork<>(core, nat(1), Stub.ONE);
                  return core;
                }
                static Tree<String> nest(int depth, Tree<String> core) {
                  for (int i = 0; i < depth; i++) core = new Many<>(Arrays.asList(null, core), Optional.empty());
                  return core;
                }
                """,
            "#.same(leaf(Float.NaN), leaf(Float.NaN))",
            "#.same(leaf(0f), leaf(-0f))",
            "#.same(new Leaf<>(1, 0, 'm', new int[0]), new Leaf<>(1, 0, 'm', new int[0]))",
            "#.same(leaf(1), \"leaf\") + \" \" + #.same(leaf(1), null)",
            "#.same(null, null)",
            "#.alike(null, null) + \" \" + #.alike(null, leaf(1))",
            "#.same(Stub.ONE, Stub.ONE) + \" \" + #.same(Stub.ONE, Stub.TWO)",
            "#.same(left(20_000, leaf(1)), left(20_000, leaf(1)))",
            "#.same(left(20_000, leaf(1)), left(20_000, leaf(2)))",
            "#.same(nest(20_000, leaf(1)), nest(20_000, leaf(1)))",
            "#.same(nest(3, leaf(1)), nest(3, leaf(2)))",
            "#.same(new Many<>(List.of(leaf(1)), null), new Many<>(List.of(), null))",
            "#.same(new Many<>(null, null), new Many<>(List.of(), null))",
            "#.same(new Fork<>(null, nat(20_000), null), new Fork<>(null, nat(20_001), null))");
    assertThat(evaluator(compilation)).contains("sameTreeList(");
  }

  @Test
  void leavesOverridesAndPrivateRecordsToTheRuntime() {
    Compilation compilation =
        Agreement.check(
            """
            @Data sealed interface Odd {}
            record Never(Odd inner) implements Odd {
              @Override public boolean equals(Object other) { return false; }
              @Override public int hashCode() { return 0; }
            }
            @Data sealed interface Shy {}
            private record Hidden(Shy inner) implements Shy {}

            @Fun static boolean itself(Odd a) { return a.equals(a); }
            @Fun static boolean same(Shy a, Shy b) { return a.equals(b); }
            """,
            "#.itself(new Never(null))",
            "#.same(new Hidden(null), new Hidden(null))");
    assertThat(evaluator(compilation)).doesNotContain("instanceof");
  }

  @Test
  void fitsWhatAFullStackLeaves(@TempDir Path folder) throws IOException, InterruptedException {
    var source =
        Sources.holder(
            NAT
                + """
                @Data record Wide(Wide inner, int a, long b, double c, String d, Object e, List<Wide> f) {}

                @Fun static long down(Nat n, Wide one, Wide other, LongSupplier last) {
                  long here = one.equals(other) && one.hashCode() == other.hashCode() ? 1 : 0;
                  return n instanceof Succ(var p) ? here + down(p, one, other, last) : last.getAsLong();
                }

                @Fun static long first(Nat n, Wide one, Wide other) {
                  return n instanceof Succ(var p) ? 1 + first(p, one, other) : one.equals(other) ? 1 : 0;
                }

                static Wide wide() {
                  Wide wide = null;
                  for (int i = 0; i < 100; i++) wide = new Wide(wide, i, i, i, "d", i, List.of());
                  return wide;
                }

                public static void main(String[] args) {
                  Wide flat = new Wide(null, 0, 0, 0, "", "", null);
                  LongSupplier inner = () -> HolderEval.first(nat(190), wide(), wide());
                  assert HolderEval.down(nat(190), flat, flat, inner) == 381;
                  assert HolderEval.down(nat(300), wide(), wide(), () -> 0) == 300;
                }
                """);
    SmallJvm.run(Programs.accepted(source), folder, "Holder", "-Xint");
  }

  private static String evaluator(Compilation compilation) {
    return Sources.text(compilation.generatedSourceFiles().getFirst());
  }
}
