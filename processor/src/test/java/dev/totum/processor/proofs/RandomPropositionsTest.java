package dev.totum.processor.proofs;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.totum.processor.testing.Compilations;
import dev.totum.processor.testing.Sources;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.tools.JavaFileObject;
import org.junit.jupiter.api.Test;

/** Whatever {@code Proof.by()} proves of numbers must be so when it is computed. */
class RandomPropositionsTest {
  private static final int LEMMAS = Integer.getInteger("lemmas", 100);
  private static final List<Integer> EDGES =
      List.of(Integer.MIN_VALUE, Integer.MIN_VALUE + 1, -2, -1, 0, 1, 2, 3, Integer.MAX_VALUE);
  private static final String FUNCTIONS =
      """
      @Fun static Nat half(Nat x) { return x instanceof Succ(Succ(var p)) ? new Succ(half(p)) : new Zero(); }
      @Fun static int count(Nat x) { return x instanceof Succ(var p) ? count(p) + 1 : 0; }
      @Fun static int plus(int a, int b) { return a + b; }
      @Fun static int abs(int a) { return a < 0 ? -a : a; }
      """;

  private record Point(long x, long y, long a, long b) {}

  private record Phrase<T>(String text, Function<Point, T> value) {}

  private record Lemma(Phrase<Boolean> given, Phrase<Boolean> goal) {
    String text(int number) {
      return "@Fun static @That(\"%s\") Proof lemma%d(Nat x, Nat y, int a, int b, @That(\"%s\") Proof given) { return Proof.by(); }\n"
          .formatted(goal.text, number, given.text);
    }
  }

  private final Random random = new Random(Long.getLong("seed", 1));

  @Test
  void provesOnlyWhatIsTrue() {
    List<Lemma> lemmas = Stream.generate(() -> new Lemma(test(1), test(1))).limit(LEMMAS).toList();
    StringBuilder text = new StringBuilder(FUNCTIONS);
    for (int i = 0; i < LEMMAS; i++) {
      text.append(lemmas.get(i).text(i));
    }
    JavaFileObject source = Prelude.with(text.toString());
    List<String> lines = Sources.text(source).lines().map(String::strip).toList();
    Set<String> refused = new HashSet<>();
    for (var error :
        Compilations.compiler().withOptions("-Xmaxerrs", "" + LEMMAS).compile(source).errors()) {
      assertThat(error.getMessage(Locale.ROOT)).startsWith("[totum:type] this does not prove");
      refused.add(lines.get((int) error.getLineNumber() - 1));
    }
    for (int i = 0; i < LEMMAS; i++) {
      Lemma lemma = lemmas.get(i);
      if (!refused.contains(lemma.text(i).strip())) {
        assertWithMessage(lemma.text(i))
            .that(
                points().stream()
                    .filter(lemma.given.value::apply)
                    .filter(p -> !lemma.goal.value.apply(p))
                    .findFirst())
            .isEmpty();
      }
    }
    // Last, so that a seed with few true lemmas still has them all looked at.
    assertWithMessage("proved").that(LEMMAS - refused.size()).isAtLeast(LEMMAS / 5);
  }

  private static List<Point> points() {
    List<Point> points = new ArrayList<>();
    for (int both = 0; both < 16; both++) {
      for (int a : EDGES) {
        for (int b : EDGES) {
          points.add(new Point(both / 4, both % 4, a, b));
        }
      }
    }
    return points;
  }

  private Phrase<Boolean> test(int depth) {
    return switch (random.nextInt(depth == 0 ? 4 : 6)) {
      case 0 -> join("%s == %s", nat(2), nat(1), Long::equals);
      case 1 -> join("%s != %s", nat(2), nat(1), (l, r) -> !l.equals(r));
      case 2 -> join("%s == %s", exact(), integer(1), Long::equals);
      case 3 -> join("%s <= %s", exact(), integer(1), (l, r) -> l <= r);
      case 4 -> join("(%s && %s)", test(0), test(0), (l, r) -> l && r);
      default -> join("(!(%s) || %s)", test(0), test(0), (l, r) -> !l || r);
    };
  }

  private Phrase<Long> nat(int depth) {
    return switch (random.nextInt(depth == 0 ? 3 : 6)) {
      case 0 -> new Phrase<>("x", Point::x);
      case 1 -> new Phrase<>("y", Point::y);
      case 2 -> new Phrase<>("new Zero()", point -> 0L);
      case 3 -> wrap("new Succ(%s)", nat(depth - 1), n -> n + 1);
      case 4 -> wrap("half(%s)", nat(depth - 1), n -> n / 2);
      default -> join("add(%s, %s)", nat(depth - 1), nat(depth - 1), Long::sum);
    };
  }

  private Phrase<Long> exact() {
    return switch (random.nextInt(4)) {
      case 0 -> join("(%s + %s)", integer(1), integer(0), Long::sum);
      case 1 -> wrap("(%s %% 2)", integer(1), n -> n % 2);
      default -> integer(2);
    };
  }

  private Phrase<Long> integer(int depth) {
    long constant = random.nextInt(3);
    return switch (random.nextInt(depth == 0 ? 3 : 8)) {
      case 0 -> new Phrase<>("a", Point::a);
      case 1 -> new Phrase<>("b", Point::b);
      case 2 -> new Phrase<>(Long.toString(constant), point -> constant);
      case 3 -> wrap("abs(%s)", integer(depth - 1), n -> (long) Math.abs(n.intValue()));
      case 4 -> wrap("count(%s)", nat(1), n -> n);
      case 5 -> wrap("((int) (%s * 3))", integer(depth - 1), n -> (long) (int) (n * 3));
      default ->
          join(
              "plus(%s, %s)",
              integer(depth - 1), integer(depth - 1), (l, r) -> (long) (int) (l + r));
    };
  }

  private static Phrase<Long> wrap(String form, Phrase<Long> operand, Function<Long, Long> value) {
    return new Phrase<>(form.formatted(operand.text), operand.value.andThen(value));
  }

  private static <A, R> Phrase<R> join(
      String form, Phrase<A> left, Phrase<A> right, BiFunction<A, A, R> value) {
    return new Phrase<>(
        form.formatted(left.text, right.text),
        point -> value.apply(left.value.apply(point), right.value.apply(point)));
  }
}
