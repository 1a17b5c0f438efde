package dev.totum.processor.generate;

import static com.google.common.truth.Truth.assertThat;
import static dev.totum.processor.generate.Samples.NAT;
import static dev.totum.processor.testing.Compilations.generated;

import org.junit.jupiter.api.Test;

/** Functions that wait only for themselves, and the shortcuts that their evaluators take. */
class StandaloneTest {
  @Test
  void runsWithoutAMachine() {
    var compilation =
        Agreement.check(
            NAT
                + """
                @Fun static int length(Nat n) { return n instanceof Succ(var p) ? 1 + length(p) : 0; }

                @Fun static void around(Nat n, StringBuilder out, int i) {
                  if (n instanceof Succ(var p)) { out.append(i); around(p, out, i + 1); out.append(-i); }
                }

                @Fun static long swapped(Nat n, long a, long b, long same) {
                  return n instanceof Succ(var p) ? swapped(p, b, a, same) * 3 + a - same : b;
                }

                @Fun static Nat ackermann(Nat m, Nat n) {
                  if (!(m instanceof Succ(var p))) return new Succ(n);
                  return n instanceof Succ(var q) ? ackermann(p, ackermann(m, q)) : ackermann(p, new Succ(n));
                }

                @Fun static double twice(Nat n, int k) {
                  if (!(n instanceof Succ(var p))) return k;
                  double first = twice(p, k + 1);
                  for (int i = 0; i < 2; i++) first = first / 2 + twice(p, i) - first * i;
                  return first;
                }

                @Fun static int caught(Nat n, int k) throws java.io.IOException {
                  if (!(n instanceof Succ(var p))) return k;
                  int below = caught(p, k);
                  if (below == 4000) throw new java.io.IOException("at " + below);
                  try { return below + 1 + 0 / (below % 7); } catch (ArithmeticException e) { return below + 1; }
                }

                @Partial static int endless(int n) { return 1 + endless(100 / n - 100); }

                static Object logged(Runnable action) { action.run(); return ""; }
                """,
            "#.length(nat(50_000))",
            "logged(() -> #.around(nat(5000), LOG, 0))",
            "#.swapped(nat(5001), 1, 2, 3)",
            "length(#.ackermann(nat(2), nat(300)))",
            "#.twice(nat(6), 1)",
            "#.caught(nat(3000), 0)",
            "#.caught(nat(5000), 0)",
            "#.endless(1)");
    assertThat(generated(compilation, "HolderEval")).doesNotContain("lengthSteps");
  }

  @Test
  void tellsNullFromNoMatch() {
    Agreement.check(
        NAT
            + """
            @Fun static int half(Nat n, StringBuilder out) {
              out.append('.');
              return switch (n) {
                case Succ(Succ(var p)) -> 1 + half(p, out);
                case Succ(Zero z) -> 0;
                case Zero z -> 0;
              };
            }

            @Fun static int other(Nat n) { return switch (n) { case Zero z -> 0; default -> 1; }; }
            """,
        "#.half(nat(9), LOG)",
        "#.half(null, LOG)",
        "#.half(new Succ(null), LOG)",
        "#.half(new Succ(new Succ(null)), LOG)",
        "#.other(null)");
  }

  @Test
  void keepsValuesAcrossPlainFunctionsAndClosuresAlike() {
    Agreement.check(
        NAT
            + """
            @Fun static long mix(Nat n, long a, String s, LongUnaryOperator f) {
              if (!(n instanceof Succ(var p))) return s.length();
              long before = a * 3;
              long first = f.applyAsLong(a);
              return before + f.applyAsLong(mix(p, a + 1, s, f) + first) - a;
            }

            @Fun static long nested(Nat n, LongUnaryOperator f) {
              return mix(n, 1, "abc", x -> mix(new Succ(new Zero()), x, "d", f));
            }
            """,
        "#.mix(nat(5000), 1, \"ab\", x -> x ^ 5)",
        "#.nested(nat(5000), x -> x + 1)");
  }
}
