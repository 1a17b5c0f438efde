package dev.totum.kernel.sizechange;

import static com.google.common.truth.Truth.assertThat;

import dev.totum.kernel.limit.Limit;
import dev.totum.kernel.limit.Limits;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class SizeChangeTest {
  private static final int MEASURES = 3;

  /** The principle as Mugda 4.4 states it: every idempotent loop has a falling diagonal entry. */
  @Property(tries = 1500, seed = "44")
  void agreesWithTheFullClosureOfUnweightedMatrices(@ForAll long seed) {
    Random random = new Random(seed);
    int nodes = 1 + random.nextInt(3);
    List<Edge> edges = new ArrayList<>();
    for (int count = 1 + random.nextInt(4); count > 0; count--) {
      Matrix change =
          new Matrix(
              MEASURES,
              MEASURES,
              (row, column) -> random.nextInt(5) < 3 ? Matrix.UNRELATED : -random.nextInt(2));
      edges.add(new Edge(random.nextInt(nodes), random.nextInt(nodes), change, 0));
    }
    boolean ends =
        closure(edges).stream()
            .filter(edge -> edge.source() == edge.target() && compose(edge, edge).equals(edge))
            .allMatch(
                edge -> IntStream.range(0, MEASURES).anyMatch(i -> edge.change().at(i, i) < 0));
    assertThat(endlessCycle(edges).isEmpty()).isEqualTo(ends);
  }

  @Test
  void weighsGrowthAgainstDescent() {
    assertThat(endlessCycle(List.of(edge(0, 1, 2), edge(1, 0, -3)))).isEmpty();
    assertThat(endlessCycle(List.of(edge(0, 1, 3), edge(1, 0, -3))).orElseThrow()).hasSize(2);
  }

  @Test
  void doesNotLetLargeGrowthPassForSmall() {
    assertThat(endlessCycle(List.of(edge(0, 1, 100), edge(1, 2, -50), edge(2, 0, -50))))
        .isPresent();
  }

  private static Edge edge(int source, int target, int weight) {
    return new Edge(source, target, new Matrix(1, 1, (row, column) -> weight), 0);
  }

  private static Optional<List<Edge>> endlessCycle(List<Edge> edges) {
    return new SizeChange(
            Limits.STANDARD.budget(Limit.CALL_MATRICES),
            Limits.STANDARD.budget(Limit.TERMINATION_STEPS))
        .endlessCycle(edges);
  }

  private static List<Edge> closure(List<Edge> edges) {
    List<Edge> all = new ArrayList<>(edges);
    Set<Edge> seen = new HashSet<>(edges);
    for (int i = 0; i < all.size(); i++) {
      for (Edge next : edges) {
        if (all.get(i).target() == next.source() && seen.add(compose(all.get(i), next))) {
          all.add(compose(all.get(i), next));
        }
      }
    }
    return all;
  }

  private static Edge compose(Edge first, Edge second) {
    Matrix product = first.change().then(second.change());
    Matrix unweighted =
        new Matrix(MEASURES, MEASURES, (row, column) -> Math.max(-1, product.at(row, column)));
    return new Edge(first.source(), second.target(), unweighted, 0);
  }
}
