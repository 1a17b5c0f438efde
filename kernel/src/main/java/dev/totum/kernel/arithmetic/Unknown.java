package dev.totum.kernel.arithmetic;

import java.util.List;

/**
 * An integer that is not known, but lies in a range.
 *
 * @param id tells it from the other unknowns of one analysis; older ones have lower numbers
 * @param sources the unknowns that it is computed from, so that a fact about it bears on them too
 */
public record Unknown(int id, Range range, List<Unknown> sources) implements Comparable<Unknown> {
  public Unknown(int id, Range range) {
    this(id, range, List.of());
  }

  @Override
  public int compareTo(Unknown other) {
    return Integer.compare(id, other.id);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Unknown unknown && id == unknown.id;
  }

  @Override
  public int hashCode() {
    return id;
  }

  @Override
  public String toString() {
    return "x" + id;
  }
}
