package dev.totum.processor.diagnostics;

import static com.google.common.truth.Truth.assertThat;
import static dev.totum.processor.testing.Compilations.compile;
import static dev.totum.processor.testing.Compilations.errors;
import static dev.totum.processor.testing.Refusals.assertRefused;
import static dev.totum.processor.testing.Sources.holder;

import java.util.List;
import org.junit.jupiter.api.Test;

class TerminationMessagesTest {
  private static final String NAT =
      """
      @Data sealed interface Nat {}
      record Zero() implements Nat {}
      record Succ(Nat pred) implements Nat {}
      """;

  private static String message(String members) {
    List<String> errors = errors(compile(holder(NAT + members)));
    assertThat(errors).hasSize(1);
    return errors.getFirst() + "\n";
  }

  @Test
  void suggestsAPartInPlaceOfARebuiltArgument() {
    assertThat(
            message(
                """
                @Fun static Nat spin(Nat x) {
                  return switch (x) {
                    case Zero z -> x;
                    case Succ(var p) -> spin(new Succ(p));
                  };
                }
                """))
        .isEqualTo(
            """
            [totum:termination] spin may never end: no argument gets smaller in spin -> spin
              x: new Succ(p) is the same size as x
              This call never ends: spin(new Succ(new Zero())) -> spin(new Succ(new Zero()))
              Recurse on a part of x, such as p, or mark spin @Partial.
            """);
  }

  @Test
  void showsEachCallOfALongerCycle() {
    assertThat(
            message(
                """
                @Fun static <T> T down(Nat n, T seed) {
                  return n instanceof Succ(var p) ? up(p, seed) : seed;
                }
                @Fun static <T> T up(Nat m, T seed) {
                  return down(new Succ(m), seed);
                }
                """))
        .isEqualTo(
            """
            [totum:termination] down may never end: no argument keeps getting smaller in down -> up -> down
              down calls up(p, seed)
                m: p is smaller than n
                seed: seed is passed on unchanged
              up calls down(new Succ(m), seed)
                n: new Succ(m) is larger than m
                seed: seed is passed on unchanged
              This call never ends: down(new Succ(new Zero()), 0)
                -> up(new Zero(), 0)
                -> down(new Succ(new Zero()), 0)
              Match on a parameter and recurse on one of its parts, or mark down @Partial.
            """);
  }

  @Test
  void namesTheLikeliestFix() {
    assertRefused(
        holder(
            """
            @Fun static long factorial(int n) {
              return n == 0 ? 1 : n * factorial(n - 1); // termination: Write n <= 0 in place of n == 0
            }
            @Fun static int up(int n) {
              int sum = 0;
              for (int i = 0; n != i; i++) sum += i; // termination: Write i < n in place of n != i
              return sum;
            }
            @Fun static int bottomless(int n) {
              return bottomless(n - 1); // termination: Add a base case that returns when n is below
            }
            @Fun static int stuck(int n) {
              int sum = 0;
              for (int j = 0; j < n; sum++) {} // termination: Let every round change what j < n tests
              return sum;
            }
            @Fun static int still(int a, int b, int c) {
              return still(a, b, c); // termination: a, b and c are passed on unchanged
            }
            @Trusted("it ends") static int next(int n) { return n - 1; }
            @Fun static int hidden(int n) {
              return n <= 0 ? 0 : hidden(next(n)); // termination: could not follow the call of next
            }
            """));
  }

  @Test
  void doesNotSuggestPartialWhereItCannotBeWritten() {
    assertThat(message("@Fun static Proof lemma(Nat n) { return lemma(n); }"))
        .doesNotContain("@Partial");
    assertThat(message("@Data record One() { @Fun int size() { return size(); } }"))
        .doesNotContain("@Partial");
  }

  @Test
  void saysTheSameOnlyOnceForALine() {
    assertThat(
            message(
                "static int one() { return 1; } @Fun static int two() { return one() + one(); }"))
        .contains("one is not checked");
  }

  @Test
  void reportsEachFaultyCallAtItsPlace() {
    assertRefused(
        holder(
            NAT
                + """
                @Fun static int count(Nat n, boolean again) {
                  if (!(n instanceof Succ(var p))) return 0;
                  int below = count(p, again);
                  int same = count(n, again); // termination: n: n is passed on unchanged
                  return below + same + count(new Succ(n), again); // termination: new Succ(n) is larger than n
                }
                @Fun static Function<Nat, Nat> later(Nat n) {
                  return m -> later(m).apply(n); // termination: n: m is not known to be smaller
                }
                @Fun static int forever() {
                  return forever(); // termination: forever -> forever
                }
                """));
  }

  @Test
  void followsAliasesThroughMoreBranchesThanItKeepsApart() {
    String walk = "if (at instanceof Succ(var p) && flag.getAsBoolean()) at = p;\n".repeat(60);
    String function =
        """
        @Fun static int skip(Nat n, BooleanSupplier flag) {
          if (!(n instanceof Succ(var first))) return 0;
          Nat at = first;
          %s%s%s
          return skip(at, flag); // termination: may be as large as n
        }
        """;
    assertThat(errors(compile(holder(NAT + function.formatted(walk, "", walk))))).isEmpty();
    assertRefused(
        holder(NAT + function.formatted(walk, "if (flag.getAsBoolean()) at = n;\n", walk)));
  }

  @Test
  void countsTheResultOfAComponentButNotOfALambdaAsAPart() {
    assertRefused(
        holder(
            NAT
                + """
                @Data record Wide(Function<Nat, Wide> at) {}
                @Fun static int child(Wide wide) {
                  return child(wide.at().apply(new Zero()));
                }
                @Fun static int parent(Wide wide) {
                  Function<Nat, Wide> back = n -> wide;
                  return parent(back.apply(new Zero())); // termination: parent -> parent
                }
                """));
  }
}
