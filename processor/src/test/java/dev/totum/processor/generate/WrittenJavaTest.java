package dev.totum.processor.generate;

import static com.google.common.truth.Truth.assertThat;
import static dev.totum.processor.generate.Samples.NAT;
import static dev.totum.processor.generate.Samples.SEQ;
import static dev.totum.processor.testing.Compilations.generated;
import static dev.totum.processor.testing.Sources.holder;
import static dev.totum.processor.testing.Sources.source;

import dev.totum.processor.testing.Programs;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

class WrittenJavaTest {
  @Test
  void readsMuchLikeTheSource() {
    var compilation =
        Programs.accepted(
            holder(
                """
                @Data sealed interface Expr {}
                record Num(long value) implements Expr {}
                record Add(Expr left, Expr right) implements Expr {}

                @Fun static long eval(Expr e) {
                  return switch (e) {
                    case Num(var v) -> v;
                    case Add(var l, var r) -> eval(l) + eval(r);
                  };
                }
                """));
    assertThat(generated(compilation, "HolderEval"))
        .contains("return eval(l, room - 1) + eval(r, room - 1);");
  }

  @Test
  void assignsALoopsVariablesAsTheSourceDoes() {
    var source =
        holder(
            """
            @Fun static long triangle(int n) {
              long sum = 0;
              for (int i = 0; i < n; i++) sum += i;
              return sum;
            }
            """);
    assertThat(generated(Programs.accepted(source), "HolderEval").replaceAll("\\s+", " "))
        .contains("long sum = 0L; int i = 0; while (i < n) { sum = sum + (long) i; i = i + 1; }");
  }

  @Test
  void hasNoHeapVersionOfWhatCannotGoDeep() {
    var source =
        holder(
            NAT
                + """
                @Fun static boolean isZero(Nat n) { return n instanceof Zero; }
                @Fun static int count(Nat n, int sum) { return n instanceof Succ(var p) ? count(p, sum + 1) : sum; }
                """);
    assertThat(generated(Programs.accepted(source), "HolderEval")).doesNotContain("Machine");
  }

  @Test
  void isTheSameOnEveryBuild() {
    var source =
        holder(
            NAT
                + """
                @Fun static long f(Nat n, long a, int b, String c, IntUnaryOperator g) {
                  return n instanceof Succ(var p) ? f(p, a, b, c, x -> g.applyAsInt(x + b + (int) a)) + a + b : 0;
                }
                """);
    assertThat(generated(Programs.accepted(source), "HolderEval"))
        .isEqualTo(generated(Programs.accepted(source), "HolderEval"));
  }

  @Test
  void keepsTextAndNumbersAsTheyAre() {
    Agreement.check(
        """
        @Fun static String text() { return "$L $ */ \\\\u000a \\"\\n\\r\\t\\0 \\u00e9 \\ud800 \\\\\\u00e9"; }
        @Fun static char quote(int i) { return i == 0 ? '\\'' : i == 1 ? '\\\\' : i == 2 ? '\\n' : '\\u2028'; }
        @Fun static long least(int x) { return -9223372036854775808L - -x + -2147483648 - (x - (1 - x)); }
        @Fun static double odd(int i) { return i == 0 ? 0.0 / 0 : i == 1 ? -1f / 0 : i == 2 ? -0.0 : 0.1f; }
        @Fun static boolean notLess(double a, double b) { return !(a < b); }
        @Fun static Object boxes(boolean b, Integer i, Long j) { Object r = j; if (b) r = i; return r; }
        @Fun static int constant(int x) { if (true) return x; return 1 / 0; }
        """,
        "#.text()",
        "\"\" + #.quote(0) + #.quote(1) + #.quote(2) + #.quote(3)",
        "#.least(5)",
        "List.of(#.odd(0), #.odd(1), #.odd(2), #.odd(3))",
        "#.notLess(Double.NaN, 1)",
        "#.boxes(true, 1, 2L).getClass()",
        "#.constant(3)");
  }

  @Test
  void staysClearOfTheUsersNames() {
    Agreement.check(
        NAT
            + """
            record Machine(int state) {}
            record String(int bits) {}
            record Object$(int $L) {}
            interface Closure { int totum(int room); }
            static class OnStack { @Fun static int run(int OnHeap) { return OnHeap; } }

            @Fun static int run(Nat java, int room, Machine machine, String state, Object$ $T, Closure Holder) {
              int reference = machine.state() + state.bits() + $T.$L();
              return java instanceof Succ(var dev)
                  ? run(dev, room + 1, machine, state, $T, x -> Holder.totum(x + room)) + reference + wait(dev)
                  : Holder.totum(OnStack.run(room));
            }

            @Fun static int wait(Nat bits) { return bits instanceof Succ ? 1 : 0; }
            """,
        "#.run(nat(5000), 1, new Machine(2), new String(3), new Object$(4), x -> x)",
        "#.OnStack.run(1)");
  }

  @Test
  void isNotMisledByAPackageThatHidesJavaLang() {
    Programs.run(
        source(
            "Shadows",
            """
            package p;
            import dev.totum.*;
            public class Shadows {
              @Data public record Chain(Object payload, MatchException rest) {}
              @Fun static int depth(MatchException e) {
                return switch (e) { case Override o -> 1 + depth(o.inner()); case Throwable t -> 0; };
              }
              public static void main(String[] args) {
                assert ShadowsEval.depth(new Override(new Throwable())) == 1;
              }
            }
            """),
        source("Object", "package p; public class Object {}"),
        source("SuppressWarnings", "package p; public class SuppressWarnings {}"),
        source(
            "Override",
            "package p; public record Override(MatchException inner) implements MatchException {}"),
        source("Throwable", "package p; public record Throwable() implements MatchException {}"),
        source(
            "MatchException",
            "package p; @dev.totum.Data public sealed interface MatchException permits Override,"
                + " Throwable {}"));
  }

  @Test
  void keepsGenericSignatures() throws ReflectiveOperationException {
    var compilation =
        Agreement.check(
            NAT
                + SEQ
                + """
                @Fun public static <N extends Nat & Comparable<N>, A> N first(Seq<? extends N> xs, N none, A[] more)
                    throws java.io.IOException {
                  return xs instanceof Cons<? extends N> c ? c.head() : none;
                }

                @Fun static <A> A last(Seq<A> xs, A none) {
                  return xs instanceof Cons<A>(var x, var rest) ? last(rest, x) : none;
                }
                """,
            "#.last(upTo(5), 0) + 1");
    ClassLoader classes = Programs.load(compilation);
    assertThat(signature(classes.loadClass("HolderEval"), "first").replace("HolderEval", "Holder"))
        .isEqualTo(signature(classes.loadClass("Holder"), "first"));
  }

  private static String signature(Class<?> type, String name) {
    return Arrays.stream(type.getMethods())
        .filter(method -> method.getName().equals(name))
        .findFirst()
        .orElseThrow()
        .toGenericString();
  }
}
