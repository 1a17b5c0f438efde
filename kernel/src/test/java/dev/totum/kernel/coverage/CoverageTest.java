package dev.totum.kernel.coverage;

import static com.google.common.truth.Truth.assertThat;
import static dev.totum.kernel.testing.Core.INT;
import static dev.totum.kernel.testing.Core.at;
import static dev.totum.kernel.testing.Core.jump;
import static dev.totum.kernel.testing.Core.match;
import static dev.totum.kernel.testing.Core.nat;
import static dev.totum.kernel.testing.Core.number;
import static dev.totum.kernel.testing.Core.on;
import static dev.totum.kernel.testing.Core.test;
import static dev.totum.kernel.testing.Core.type;
import static dev.totum.kernel.testing.Declarations.NAT;
import static dev.totum.kernel.testing.Declarations.constructor;
import static dev.totum.kernel.testing.Declarations.naturals;

import dev.totum.kernel.Kernel;
import dev.totum.kernel.core.Binder;
import dev.totum.kernel.core.Declaration;
import dev.totum.kernel.core.Label;
import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.limit.Limit;
import dev.totum.kernel.limit.Limits;
import dev.totum.kernel.problem.CoverageProblem;
import dev.totum.kernel.problem.CoverageProblem.MissingCase;
import dev.totum.kernel.problem.CoverageProblem.Pattern;
import dev.totum.kernel.problem.Problem;
import dev.totum.kernel.testing.Declarations;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class CoverageTest {
  private static final Term UNMATCHED = new Term.Unmatched(at("end"));
  private static final int ANY = -1;

  /** A rule gives for each argument the number that it must be, or {@link #ANY}. */
  @Property(seed = "5", tries = 200)
  void findsAGapExactlyIfSomeValueFitsNoRule(@ForAll long seed) {
    Random random = new Random(seed);
    List<int[]> rules =
        Stream.generate(() -> random.ints(3, -2, 3).map(n -> Math.max(n, ANY)).toArray())
            .limit(1 + random.nextInt(25))
            .toList();
    List<int[]> gaps =
        IntStream.range(0, 27)
            .mapToObj(i -> new int[] {i % 3, i / 3 % 3, i / 9})
            .filter(value -> rules.stream().noneMatch(rule -> fits(value, rule)))
            .toList();
    List<Problem> problems = chain(3, 3, rules).problems();
    assertThat(problems).hasSize(gaps.isEmpty() ? 0 : 1);
    for (Problem problem : problems) {
      int[] example = {ANY, ANY, ANY};
      for (CoverageProblem.Example each : ((MissingCase) problem).examples()) {
        example[Integer.parseInt(each.name())] =
            Integer.parseInt(((Pattern.Of) each.pattern()).constructor().name().id());
      }
      long instances =
          IntStream.of(example).mapToLong(n -> n == ANY ? 3 : 1).reduce(1, (a, b) -> a * b);
      assertThat(gaps.stream().filter(gap -> fits(gap, example)).count()).isEqualTo(instances);
    }
  }

  @Test
  void takesFewStepsForManyConstructors() {
    List<int[]> rules = IntStream.range(0, 300).mapToObj(i -> new int[] {i}).toList();
    assertThat(within(20_000, chain(300, 1, rules))).isEmpty();
    assertThat(within(20_000, chain(300, 1, rules.subList(1, 300)))).hasSize(1);
  }

  @Test
  void takesFewStepsForManyRules() {
    List<int[]> rules = IntStream.range(0, 121).mapToObj(i -> new int[] {i / 11, i % 11}).toList();
    assertThat(within(100_000, chain(11, 2, rules))).isEmpty();
    assertThat(within(100_000, chain(11, 2, rules.subList(0, 120))).getFirst())
        .isInstanceOf(MissingCase.class);
  }

  @Test
  void takesFewStepsForManyUnrelatedTests() {
    List<int[]> rules = new ArrayList<>();
    for (int i = 0; i < 62; i++) {
      int[] rule = new int[121];
      Arrays.fill(rule, ANY);
      Arrays.fill(rule, Math.min(2 * i, 120), Math.min(2 * i + 2, 121), i % 2);
      rules.add(rule);
    }
    assertThat(within(20_000, chain(2, 121, rules))).isEmpty();
  }

  /** These rules cover only because twelve arguments cannot all differ, which is hard to see. */
  @Test
  void stopsAtItsLimit() {
    List<int[]> rules = new ArrayList<>();
    for (int i = 0; i < 12 * 12 * 11; i++) {
      int[] rule = new int[12];
      Arrays.fill(rule, ANY);
      rule[i % 12] = i / 144;
      rule[i / 12 % 12] = i / 144;
      if (i % 12 < i / 12 % 12) {
        rules.add(rule);
      }
    }
    assertThat(within(200_000, chain(11, 12, rules)))
        .containsExactly(
            new Problem.LimitReached(at("f"), Name.of("f"), Limit.COVERAGE_STEPS, 200_000));
  }

  @Test
  void followsAValueThroughAJoin() {
    Binder n = Binder.of("n", NAT);
    Binder positive = Binder.of("positive", NAT);
    Label label = new Label("positive");
    Term use = match(positive.use(), on("succ", number(0), Binder.of("p", NAT)));
    Term mended =
        new Term.Join(
            label,
            List.of(positive),
            use,
            test(n.use(), on("zero", jump(label, nat(1))), jump(label, n.use())));
    assertThat(naturals().function("f", List.of(n), INT, mended).problems()).isEmpty();
    Term broken =
        new Term.Join(
            label,
            List.of(positive),
            use,
            test(n.use(), on("zero", jump(label, n.use())), jump(label, nat(1))));
    assertThat(
            naturals().function("f", List.of(n), INT, broken).onlyProblem(MissingCase.class).span())
        .isEqualTo(at("match"));
  }

  private static List<Problem> within(long steps, Declarations program) {
    return Kernel.check(program.program(), Limits.STANDARD.with(Limit.COVERAGE_STEPS, steps))
        .problems();
  }

  private static boolean fits(int[] value, int[] rule) {
    return IntStream.range(0, value.length).allMatch(i -> rule[i] == ANY || rule[i] == value[i]);
  }

  private static Declarations chain(int constructors, int arity, List<int[]> rules) {
    List<Binder> parameters =
        IntStream.range(0, arity).mapToObj(i -> Binder.of("" + i, type("Digit"))).toList();
    Term body = UNMATCHED;
    for (int[] rule : rules.reversed()) {
      Label next = new Label("next");
      Term tests = number(0);
      for (int i = arity - 1; i >= 0; i--) {
        tests =
            rule[i] == ANY
                ? tests
                : test(parameters.get(i).use(), on("" + rule[i], tests), jump(next));
      }
      body = new Term.Join(next, List.of(), body, tests);
    }
    return new Declarations()
        .data(
            "Digit",
            IntStream.range(0, constructors)
                .mapToObj(i -> constructor("" + i, type("Digit")))
                .toArray(Declaration.Constructor[]::new))
        .function("f", parameters, INT, body);
  }
}
