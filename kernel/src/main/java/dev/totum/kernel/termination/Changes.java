package dev.totum.kernel.termination;

import dev.totum.kernel.arithmetic.Linear;
import dev.totum.kernel.arithmetic.Polyhedron;
import dev.totum.kernel.sizechange.Matrix;
import dev.totum.kernel.symbolic.State;
import dev.totum.kernel.symbolic.Symbols;
import java.math.BigInteger;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Works out how a transition changes measures. */
final class Changes {
  private Changes() {}

  /** One matrix for each case that the facts leave open; none if the path cannot be taken. */
  static Set<Matrix> of(
      Transition transition, List<Linear> before, List<Linear> measures, Symbols symbols) {
    State state = transition.state().fork();
    List<Linear> after =
        measures.stream()
            .map(
                each ->
                    transition.target().instantiate(each, transition.arguments(), state, symbols))
            .toList();
    Set<Matrix> matrices = new LinkedHashSet<>();
    for (Polyhedron known :
        state.region(Stream.concat(after.stream(), before.stream()).toList()).cases()) {
      matrices.add(
          new Matrix(
              before.size(),
              after.size(),
              (row, column) -> weight(known.upperBound(after.get(column).minus(before.get(row))))));
    }
    return matrices;
  }

  private static int weight(@Nullable BigInteger growth) {
    BigInteger reach = BigInteger.valueOf(Matrix.REACH);
    return growth == null || growth.compareTo(reach) > 0
        ? Matrix.UNRELATED
        : growth.max(reach.negate()).intValue();
  }
}
