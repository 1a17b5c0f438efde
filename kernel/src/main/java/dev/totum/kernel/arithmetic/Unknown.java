package dev.totum.kernel.arithmetic;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * An integer that is not known, but lies in a range. A missing end of the range is infinite.
 *
 * @param id tells it from the other unknowns of one analysis; older ones have lower numbers
 */
public record Unknown(int id, @Nullable BigInteger least, @Nullable BigInteger greatest)
    implements Comparable<Unknown> {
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
