package dev.totum.processor.generate;

import static com.google.common.truth.Truth.assertThat;
import static dev.totum.processor.generate.Samples.NAT;
import static dev.totum.processor.testing.Sources.holder;

import dev.totum.processor.testing.Programs;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;

class JdkCallbacksTest {
  @Test
  void runsLongChainsOfComposedFunctions() {
    Agreement.check(
        NAT
            + """
            @Fun static int after(Nat n, IntUnaryOperator k) {
              return n instanceof Succ(var p) ? after(p, k.andThen(x -> 3 * x + 1)) : k.applyAsInt(0);
            }

            @Fun static Function<Long, Long> before(Nat n) {
              return n instanceof Succ(var p) ? before(p).<Long>compose(x -> x * 5 + 2) : x -> -x;
            }

            @Fun static boolean rules(Nat n, int i, BiPredicate<String, Integer> soFar) {
              if (!(n instanceof Succ(var p))) return soFar.test("abc", 7);
              return rules(p, i ^ 1, i == 0 ? soFar.and((s, k) -> k > 0) : soFar.or((s, k) -> s.isEmpty()));
            }

            @Fun static void each(Nat n, Consumer<StringBuilder> soFar, StringBuilder out) {
              if (n instanceof Succ(var p)) each(p, soFar.andThen(text -> text.append('.')), out);
              else soFar.accept(out);
            }

            @Fun static String both(BiFunction<Integer, Integer, Integer> f, Function<Integer, String> g) {
              return f.andThen(g).apply(1, 2);
            }

            @Fun static Predicate<Integer> negated(Nat n, int i, Predicate<Integer> soFar) {
              return n instanceof Succ(var p) ? negated(p, i ^ 1, i == 0 ? soFar.negate() : Predicate.not(soFar)) : soFar;
            }

            static class Stubborn implements IntUnaryOperator {
              @Override public int applyAsInt(int x) { return 9; }
              @Override public IntUnaryOperator andThen(IntUnaryOperator next) { return this; }
            }

            static Object run(Runnable action) { action.run(); return ""; }
            """,
        "#.after(nat(50_000), x -> x)",
        "#.after(nat(3), new Stubborn())",
        "#.after(nat(3), null)",
        "#.before(nat(50_000)).apply(1L)",
        "#.rules(nat(50_000), 0, (s, k) -> true) + \" \" + #.rules(nat(50_000), 0, (s, k) ->"
            + " false)",
        "run(() -> #.each(nat(50_000), text -> text.append('>'), LOG))",
        "#.negated(nat(50_001), 0, x -> x > 0).test(1)",
        "#.negated(nat(1), 1, null)",
        "#.both(Integer::sum, x -> \"=\" + x)",
        "#.both(Integer::sum, null)");
  }

  @Test
  void notesRecursionThatStaysOnTheJavaStack() {
    var compilation =
        Programs.accepted(
            holder(
                """
                @Data record Rose(int value, List<Rose> kids) {}

                @Fun static java.util.stream.Stream<Rose> all(Rose rose) {
                  return java.util.stream.Stream.concat(java.util.stream.Stream.of(rose), rose.kids().stream().flatMap(Holder::all));
                }

                @Fun static int cached(Rose rose) {
                  var sizes = new HashMap<Integer, Integer>();
                  for (Rose kid : rose.kids()) sizes.computeIfAbsent(kid.value(), key -> cached(kid));
                  return sizes.size();
                }

                @Fun static java.util.stream.Stream<Rose> leaves(Rose rose) {
                  return rose.kids().isEmpty() ? java.util.stream.Stream.of(rose) : rose.kids().stream().flatMap(Holder::leaves);
                }

                @Fun static int size(Rose rose) { return 1 + rose.kids().stream().mapToInt(Holder::size).sum(); }

                @Fun static void bySize(List<Integer> all, Rose rose) { all.sort((a, b) -> a * size(rose) - b); }

                @Fun static List<IntSupplier> later(Rose rose) {
                  List<IntSupplier> all = new ArrayList<>();
                  for (Rose kid : rose.kids()) all.add(() -> later(kid).size());
                  return all;
                }
                """));
    List<String> notes =
        compilation.notes().stream()
            .map(note -> note.getMessage(Locale.ROOT).replaceAll("(?s).*\\] |, so its.*", ""))
            .toList();
    assertThat(notes)
        .containsExactly(
            "all recurses through Stream.flatMap",
            "leaves recurses through Stream.flatMap",
            "cached recurses through HashMap.computeIfAbsent");
  }
}
