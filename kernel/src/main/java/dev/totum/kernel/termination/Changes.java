package dev.totum.kernel.termination;

import dev.totum.kernel.arithmetic.Linear;
import dev.totum.kernel.arithmetic.Polyhedron;
import dev.totum.kernel.sizechange.Matrix;
import dev.totum.kernel.symbolic.State;
import dev.totum.kernel.symbolic.Transition;
import java.math.BigInteger;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Works out how a transition changes measures, each of which is cut off below at zero. */
final class Changes {
  private static final BigInteger REACH = BigInteger.valueOf(Matrix.REACH);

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
      matrices.add(matrix(known, before, after));
    }
    return matrices;
  }

  /** An expression, with its floor if it is an old one and its ceiling if it is a new one. */
  private record Side(Linear value, BitSet clusters, @Nullable BigInteger end) {}

  private static Matrix matrix(Polyhedron known, List<Linear> before, List<Linear> after) {
    List<Side> rows = sides(known, before, known::lowerBound);
    List<Side> columns = sides(known, after, known::upperBound);
    return new Matrix(
        rows.size(),
        columns.size(),
        (row, column) -> {
          Side old = rows.get(row);
          Side next = columns.get(column);
          // The new expression is bounded by way of the old one, or else by itself.
          BigInteger floor = atLeastZero(old.end);
          int relative =
              old.clusters.intersects(next.clusters)
                  ? weight(known.upperBound(next.value.minus(old.value), REACH))
                  : Matrix.UNRELATED;
          int absolute = weight(next.end == null ? null : next.end.subtract(floor));
          // It is cut off at zero, so it falls by no more than there certainly was.
          return Math.max(Math.min(relative, absolute), weight(floor.negate()));
        });
  }

  private static List<Side> sides(
      Polyhedron known, List<Linear> expressions, Function<Linear, @Nullable BigInteger> end) {
    return expressions.stream()
        .map(known::expand)
        .map(each -> new Side(each, known.clusters(each), end.apply(each)))
        .toList();
  }

  private static BigInteger atLeastZero(@Nullable BigInteger bound) {
    return bound == null ? BigInteger.ZERO : bound.max(BigInteger.ZERO);
  }

  private static int weight(@Nullable BigInteger growth) {
    return growth == null || growth.compareTo(REACH) > 0
        ? Matrix.UNRELATED
        : growth.max(REACH.negate()).intValue();
  }
}
