package dev.totum.processor.translate;

import static dev.totum.processor.testing.Programs.run;
import static dev.totum.processor.testing.Refusals.assertRefused;
import static dev.totum.processor.testing.Sources.holder;

import org.junit.jupiter.api.Test;

class StatementsTest {
  @Test
  void handlersSeeWhatTheBlockAssigned() {
    run(
        holder(
            """
            @Fun static int progress(int n) {
              int step = 0;
              try {
                step = 1;
                try {
                  step = 10 / n;
                  step += "ab".charAt(n);
                } catch (ArithmeticException | NullPointerException e) {
                  step += 100;
                  step += List.of(1).get(step);
                }
                step++;
              } catch (IndexOutOfBoundsException e) {
                return -step;
              }
              return step;
            }
            public static void main(String[] args) {
              for (int n = -1; n < 4; n++) assert HolderEval.progress(n) == progress(n);
            }
            """));
  }

  @Test
  void aFinalBlockRunsOnEveryWayOut() {
    run(
        holder(
            """
            @Fun static int ways(int[] codes, StringBuilder log) {
              int total = 0;
              outer:
              for (int code : codes) {
                try {
                  try {
                    total += 12 / code;
                    if (code == 1) continue;
                    if (code == 2) break outer;
                    if (code == 3) return total++;
                    total += switch (code) { default -> { try { yield 5; } finally { log.append('y'); } } };
                  } finally {
                    log.append(total);
                    if (code == 6) return -1;
                  }
                } catch (IllegalStateException never) {
                  log.append('c');
                } finally {
                  log.append('f');
                  total += 1000;
                }
              }
              return total;
            }
            static String outcome(ToIntBiFunction<int[], StringBuilder> f, int... codes) {
              var log = new StringBuilder();
              try { return f.applyAsInt(codes, log) + " " + log; } catch (ArithmeticException e) { return "threw " + log; }
            }
            public static void main(String[] args) {
              for (int a = 0; a < 7; a++)
                for (int b = 0; b < 7; b++)
                  assert outcome(HolderEval::ways, a, b).equals(outcome(Holder::ways, a, b)) : a + " " + b;
            }
            """));
  }

  @Test
  void arraysAndVariableArity() {
    run(
        holder(
            """
            private static final int[] WEIGHTS = {3, 5, 7};
            @Fun static long sum(long first, int... others) {
              for (int i = 0; i < others.length; i++) first += others[i] * WEIGHTS[i % 3];
              return first;
            }
            @Fun static String table(int n) {
              int[][] grid = new int[n][2];
              String[] names = {"a", "b"};
              int at = 0;
              for (int[] row : grid) { row[at % 2] += ++at; row[0]++; names[at % 2] += row[0]; }
              byte[] small = new byte[] {127};
              small[0]++;
              int[] copy = grid[0].clone();
              return names[0] + names[1] + small[0] + sum(1) + sum(1, 2, 3) + sum(0, copy) + null
                  + "%d-%s".formatted(n, names[0]);
            }
            public static void main(String[] args) {
              for (int n = 1; n < 4; n++) assert HolderEval.table(n).equals(table(n));
            }
            """));
  }

  @Test
  void assertionsCastsAndTestsOnObjects() {
    run(
        holder(
            """
            @Data sealed interface Shape {}
            record Square(int side) implements Shape {}
            enum Dot implements Shape { ONLY }
            @Fun static int weigh(Object thing) {
              assert thing != null : "nothing";
              return switch (thing) {
                case Integer n when n > 0 -> (int) thing;
                case Dot.ONLY -> 1;
                case Square(int side) -> side;
                case List<?> list -> (int) list.stream().filter(String.class::isInstance).count();
                case int[] numbers -> numbers.length;
                default -> ((String) thing).length();
              };
            }
            static Object outcome(ToIntFunction<Object> f, Object thing) {
              try { return f.applyAsInt(thing); } catch (RuntimeException | AssertionError e) { return e.getClass(); }
            }
            public static void main(String[] args) {
              for (Object thing : Arrays.asList(null, 4, -4, Dot.ONLY, new Square(9), List.of("a", 1), new int[3], "ab"))
                assert outcome(HolderEval::weigh, thing).equals(outcome(Holder::weigh, thing)) : thing;
            }
            """));
  }

  @Test
  void aHandlerGetsWhatADelayOrAnEnumMayThrow() {
    assertRefused(
        holder(
            """
            enum Mode { ON; static final int LEVEL = Integer.parseInt(""); }
            @Fun static Lazy<String> delay(Supplier<String> text) {
              while (true) { // termination: may never end
                try { return Lazy.of(text); } catch (NullPointerException e) {}
              }
            }
            @Fun static boolean isOn(Mode mode) {
              while (true) { // termination: may never end
                try { return mode == Mode.ON; } catch (LinkageError e) {}
              }
            }
            """));
  }
}
