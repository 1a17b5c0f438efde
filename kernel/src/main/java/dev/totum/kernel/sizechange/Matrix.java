package dev.totum.kernel.sizechange;

import java.util.Arrays;

/**
 * How a call, or a chain of calls, changes measures. An entry {@code w} says that the callee's
 * measure (the column) is at most the caller's (the row) plus {@code w}.
 */
public final class Matrix {
  /** The entry that says nothing. */
  public static final int UNRELATED = Byte.MAX_VALUE;

  /** Entries are weakened to lie within this distance of zero, so there are finitely many. */
  public static final int REACH = 24;

  private final int rows;
  private final int columns;
  private final byte[] weights;

  /** Gives the entry at a row and a column. */
  public interface Entries {
    int at(int row, int column);
  }

  public Matrix(int rows, int columns, Entries entries) {
    this.rows = rows;
    this.columns = columns;
    this.weights = new byte[rows * columns];
    for (int i = 0; i < weights.length; i++) {
      int weight = entries.at(i / columns, i % columns);
      weights[i] = (byte) (weight > REACH ? UNRELATED : Math.max(weight, -REACH));
    }
  }

  public int rows() {
    return rows;
  }

  public int columns() {
    return columns;
  }

  public int at(int row, int column) {
    return weights[row * columns + column];
  }

  /** This change followed by the next. */
  Matrix then(Matrix next) {
    int[] best = new int[rows * next.columns];
    Arrays.fill(best, UNRELATED);
    for (int row = 0; row < rows; row++) {
      for (int middle = 0; middle < columns; middle++) {
        int first = at(row, middle);
        for (int column = 0; first != UNRELATED && column < next.columns; column++) {
          int index = row * next.columns + column;
          best[index] = Math.min(best[index], first + next.at(middle, column));
        }
      }
    }
    return new Matrix(rows, next.columns, (row, column) -> best[row * next.columns + column]);
  }

  /** Whether it says all that the other says. */
  boolean implies(Matrix other) {
    for (int i = 0; i < weights.length; i++) {
      if (weights[i] > other.weights[i]) {
        return false;
      }
    }
    return true;
  }

  /**
   * Whether the entries of this square matrix form a cycle of negative weight. Repeating the change
   * for ever would then lower a measure for ever.
   */
  boolean descends() {
    int[] distance = new int[rows];
    boolean lowered = rows > 0;
    for (int round = 0; lowered && round <= rows; round++) {
      lowered = false;
      for (int i = 0; i < weights.length; i++) {
        if (weights[i] != UNRELATED && distance[i / rows] + weights[i] < distance[i % rows]) {
          distance[i % rows] = distance[i / rows] + weights[i];
          lowered = true;
        }
      }
    }
    return lowered;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Matrix matrix
        && rows == matrix.rows
        && columns == matrix.columns
        && Arrays.equals(weights, matrix.weights);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(weights);
  }
}
