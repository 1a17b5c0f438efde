package dev.totum.processor.generate;

import static java.util.stream.Collectors.joining;

import dev.totum.processor.testing.Programs;
import dev.totum.processor.testing.Sources;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The user may take any name that an evaluator needs, for any kind of declaration. */
class CollidingNamesTest {
  private static final List<String> NAMES =
      List.of(
          """
          Object String Integer Long Void Throwable Override SuppressWarnings AssertionError Math
          IllegalStateException Machine Steps Structure Closure Fuel Outcome Derivation
          MethodHandles OnStack OnHeap STRUCTURE STEPS INSTANCE VALUE $L Größe
          """
              .strip()
              .split("\\s"));

  private static final String COMMON =
      """
      @Data sealed interface Nat {}
      record Zero() implements Nat {}
      record Succ(Nat less) implements Nat {}
      @Fun static <A> A fold(Nat n, A start, UnaryOperator<A> step) {
        return n instanceof Succ(var less) ? step.apply(fold(less, start, step)) : start;
      }
      @Fun static int count(Nat n) { return fold(n, 0, sum -> sum + 1); }
      @Partial static void drain(int i) { while (i != 0) i--; }
      public static void main(java.lang.String[] arguments) {
        Nat n = new Zero();
        for (int i = 0; i < 50_000; i++) n = new Succ(n);
        assert HolderEval.count(n) == 50_000 && HolderEval.deepEquals(n, n);
        assert HolderEval.drainWithin(3, -1) instanceof dev.totum.Outcome.OutOfFuel;
      }
      """;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "static class # { @Fun static int f(int i) { return i <= 0 ? 0 : 1 + f(i - 1); } }",
        "@Data record #(Nat n) {} @Fun static int f(# it) { return count(it.n()); }",
        "@Fun static <#> # f#(# x, int i) { return i <= 0 ? x : f#(f#(x, i - 1), i - 1); }",
        "@Fun static int #(int #, int machine) { return # <= 0 ? machine : 1 + #(# - 1, machine); }"
      })
  void everyNameMayBeDeclared(String declaration) {
    String declared =
        NAMES.stream().map(name -> declaration.replace("#", name)).collect(joining("\n"));
    Programs.run(Sources.holder(COMMON + declared));
  }

  @Test
  void aNestedClassMayHaveTheEvaluatorsName() {
    Programs.run(
        Sources.source(
            "Holder",
            """
            package home;
            public class Holder {
              static class HolderEval { @dev.totum.Fun static int one() { return 1; } }
              public static void main(String[] arguments) {
                assert home.HolderEval.HolderEval_.one() == 1;
              }
            }
            """));
  }
}
