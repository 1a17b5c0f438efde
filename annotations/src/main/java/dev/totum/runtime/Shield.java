package dev.totum.runtime;

import org.jspecify.annotations.Nullable;

/** Stands in for a value during one call of the JDK, which asks it and does not keep it. */
final class Shield {
  private final Structure structure;
  private final Object value;

  Shield(Structure structure, Object value) {
    this.structure = structure;
    this.value = value;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return structure.equalTo(value, other);
  }

  @Override
  public int hashCode() {
    return structure.hash(value);
  }

  @Override
  public String toString() {
    return structure.text(value);
  }
}
