package dev.totum.kernel.termination;

import dev.totum.kernel.arithmetic.Linear;
import dev.totum.kernel.arithmetic.Polyhedron;
import dev.totum.kernel.sizechange.Matrix;
import dev.totum.kernel.symbolic.State;
import dev.totum.kernel.symbolic.Transition;
import java.math.BigInteger;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Works out how a transition changes measures, each of which is cut off below at zero. */
final class Changes {
  private Changes() {}

  /** One matrix for each case that the facts leave open; none if the path cannot be taken. */
  static Set<Matrix> of(Transition original, List<Linear> ofSource, List<Linear> ofTarget) {
    Transition transition = original.fork();
    State state = transition.state();
    List<Linear> before = ofSource.stream().map(transition::before).toList();
    List<Linear> after = ofTarget.stream().map(transition::after).toList();
    Set<Matrix> matrices = new LinkedHashSet<>();
    for (Polyhedron known :
        state.region(Stream.concat(after.stream(), before.stream()).toList()).cases()) {
      List<BigInteger> floors =
          before.stream().map(each -> atLeastZero(known.lowerBound(each))).toList();
      List<Optional<BigInteger>> ceilings =
          after.stream().map(each -> Optional.ofNullable(known.upperBound(each))).toList();
      matrices.add(
          new Matrix(
              before.size(),
              after.size(),
              (row, column) -> {
                // The new expression is bounded by way of the old one, or else by itself.
                BigInteger floor = floors.get(row);
                int relative = weight(known.upperBound(after.get(column).minus(before.get(row))));
                int absolute =
                    weight(ceilings.get(column).map(top -> top.subtract(floor)).orElse(null));
                // It is cut off at zero, so it falls by no more than there certainly was.
                return Math.max(Math.min(relative, absolute), weight(floor.negate()));
              }));
    }
    return matrices;
  }

  private static BigInteger atLeastZero(@Nullable BigInteger bound) {
    return bound == null ? BigInteger.ZERO : bound.max(BigInteger.ZERO);
  }

  private static int weight(@Nullable BigInteger growth) {
    BigInteger reach = BigInteger.valueOf(Matrix.REACH);
    return growth == null || growth.compareTo(reach) > 0
        ? Matrix.UNRELATED
        : growth.max(reach.negate()).intValue();
  }
}
