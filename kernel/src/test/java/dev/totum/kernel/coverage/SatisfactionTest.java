package dev.totum.kernel.coverage;

import static com.google.common.truth.Truth.assertThat;

import dev.totum.kernel.limit.Budget;
import dev.totum.kernel.limit.Limit;
import dev.totum.kernel.limit.Limits;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class SatisfactionTest {
  private static final int FAMILIES = 6;

  /** Each family has two inputs, and so three states. */
  private static final int STATES = 729;

  @Property(seed = "4", tries = 500)
  void agreesWithTryingEveryAssignment(@ForAll long seed) {
    Random random = new Random(seed);
    Budget budget = Limits.STANDARD.budget(Limit.COVERAGE_STEPS);
    Circuit circuit = new Circuit(budget);
    List<Integer> inputs =
        IntStream.range(0, 2 * FAMILIES).mapToObj(i -> circuit.input(i / 2)).toList();
    int goal = Circuit.TRUE;
    BitSet models = new BitSet();
    models.set(0, STATES);
    for (int clauses = 15 + random.nextInt(50); clauses > 0; clauses--) {
      int clause = Circuit.FALSE;
      BitSet satisfying = new BitSet();
      for (int i = 0; i < 3; i++) {
        int input = random.nextInt(inputs.size());
        boolean wanted = random.nextBoolean();
        clause = circuit.or(clause, wanted ? inputs.get(input) : Circuit.not(inputs.get(input)));
        IntStream.range(0, STATES)
            .filter(state -> holds(input, state) == wanted)
            .forEach(satisfying::set);
      }
      goal = circuit.and(goal, clause);
      models.and(satisfying);
    }
    Optional<Set<Integer>> found = Satisfaction.of(goal, circuit, budget);
    boolean isPartOfAModel =
        found.isPresent()
            && models.stream()
                .anyMatch(
                    state ->
                        found.get().stream()
                            .allMatch(input -> holds(inputs.indexOf(input), state)));
    assertThat(found.isPresent()).isEqualTo(!models.isEmpty());
    assertThat(isPartOfAModel).isEqualTo(found.isPresent());
  }

  private static boolean holds(int input, int state) {
    int rest = state;
    for (int family = 0; family < input / 2; family++) {
      rest /= 3;
    }
    return rest % 3 == input % 2;
  }
}
