package dev.totum.processor.translate.refine;

import static com.google.common.truth.Truth.assertThat;

import dev.totum.processor.testing.Compilations;
import dev.totum.processor.testing.Programs;
import dev.totum.processor.testing.Sources;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.tools.JavaFileObject;
import org.junit.jupiter.api.Test;

/** Whatever is accepted must keep its refinements, and miss no case, when run as plain Java. */
class RandomRefinementsTest {
  private static final int FUNCTIONS = Integer.getInteger("functions", 100);
  private static final List<String> SORTS = List.of("@Even", "@Odd", "@Positive", "");
  private static final String SUPPORT =
      """
      @Fun static <A> A either(boolean first, A one, A other) { return first ? one : other; }
      static boolean in(String sort, Nat value) {
        int n = 0;
        for (; value instanceof Succ(var p); value = p) n++;
        return sort.isEmpty() || (sort.equals("@Positive") ? n > 0 : n % 2 == (sort.equals("@Odd") ? 1 : 0));
      }
      interface Subject { Nat apply(Nat x, Nat y, int k); }
      static void trial(String name, Subject f, String first, String second, String result) {
        for (int x = 0; x < 6; x++) for (int y = 0; y < 6; y++) for (int k = 0; k < 4; k++) {
          if (in(first, nat(x)) && in(second, nat(y))) assert in(result, f.apply(nat(x), nat(y), k)) : name;
        }
      }
      """;

  private record Subject(String definition, String trial) {}

  private final Random random = new Random(Long.getLong("seed", 7));
  private int names;

  @Test
  void acceptedFunctionsKeepTheirPromises() {
    List<Subject> all = IntStream.range(0, FUNCTIONS).mapToObj(i -> subject("f" + i)).toList();
    JavaFileObject whole = source(all);
    List<String> lines = Sources.text(whole).lines().map(String::strip).toList();
    List<Subject> accepted = new ArrayList<>(all);
    for (var error :
        Compilations.compiler().withOptions("-Xmaxerrs", "100000").compile(whole).errors()) {
      assertThat(error.getMessage(Locale.ROOT)).containsMatch("^\\[totum:(type|coverage)]");
      String line = lines.get((int) error.getLineNumber() - 1);
      accepted.removeIf(subject -> subject.definition().equals(line));
    }
    assertThat(accepted.size()).isAtLeast(FUNCTIONS / 8);
    assertThat(accepted.size()).isAtMost(FUNCTIONS * 7 / 8);
    Programs.run(source(accepted));
  }

  private static JavaFileObject source(List<Subject> subjects) {
    return Numbers.with(
        SUPPORT
            + subjects.stream().map(each -> each.definition() + "\n").collect(Collectors.joining())
            + subjects.stream()
                .map(Subject::trial)
                .collect(
                    Collectors.joining("\n", "public static void main(String[] args) {\n", "}\n")));
  }

  private Subject subject(String name) {
    String first = pick(SORTS);
    String second = pick(SORTS);
    String result = pick(SORTS.subList(0, 3));
    List<String> scope = List.of("x", "y", "z");
    return new Subject(
        "@Fun static %s Nat %s(%s Nat x, %s Nat y, int k) { Nat z = y; %s return %s; }"
            .formatted(result, name, first, second, statement(scope, 2), value(scope, 2)),
        "trial(\"%s\", Holder::%1$s, \"%s\", \"%s\", \"%s\");"
            .formatted(name, first, second, result));
  }

  private String statement(List<String> scope, int depth) {
    String name = "v" + names++;
    return switch (random.nextInt(depth == 0 ? 1 : 6)) {
      case 0 -> pick(List.of("x", "z")) + " = " + value(scope, 1) + ";";
      case 1 -> statement(scope, depth - 1) + " " + statement(scope, depth - 1);
      case 2 ->
          "for (int %1$s = 0; %1$s < k; %1$s++) { %2$s }"
              .formatted(name, statement(scope, depth - 1));
      case 3 ->
          "if (%s instanceof Succ(var %s)) { %s }"
              .formatted(pick(scope), name, statement(with(scope, name), depth - 1));
      case 4 ->
          "try { %s int %s = 1 / k; %s } catch (ArithmeticException %2$s) {}"
              .formatted(statement(scope, depth - 1), name, statement(scope, depth - 1));
      default -> "if (%s instanceof Zero) return %s;".formatted(pick(scope), value(scope, 1));
    };
  }

  private String value(List<String> scope, int depth) {
    String name = "v" + names++;
    return switch (random.nextInt(depth == 0 ? 2 : 9)) {
      case 0, 1 -> pick(scope);
      case 2 -> "new Succ(" + value(scope, depth - 1) + ")";
      case 3 -> "new Succ(new Succ(" + value(scope, depth - 1) + "))";
      case 4 -> pick(List.of("twice(", "twice(", "half(")) + value(scope, depth - 1) + ")";
      case 5 -> "either(k > 1, %s, %s)".formatted(value(scope, depth - 1), value(scope, depth - 1));
      case 6 -> "head(new Cons<Nat>(%s, new Nil<>()))".formatted(value(scope, depth - 1));
      default ->
          "(%s instanceof %s ? %s : %s)"
              .formatted(
                  pick(scope),
                  pick(List.of("Succ(var %s)", "Succ(Succ(var %s))")).replace("%s", name),
                  value(with(scope, name), depth - 1),
                  random.nextInt(3) == 0 ? "Proof.<Nat>impossible()" : value(scope, depth - 1));
    };
  }

  private static List<String> with(List<String> scope, String name) {
    List<String> more = new ArrayList<>(scope);
    more.add(name);
    return more;
  }

  private String pick(List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
