package dev.totum.processor.jdk;

import java.util.Set;

/**
 * Stands for a user's data with every method overridden, and notes which ones are called. Equal
 * spies may differ in size, as they can where a user overrides {@code equals}.
 */
record Spy(int key, int size, Set<Observed> calls) implements Comparable<Spy> {
  @Override
  public boolean equals(Object other) {
    calls.add(Observed.EQUALS);
    return other instanceof Spy spy && spy.key == key;
  }

  @Override
  public int hashCode() {
    calls.add(Observed.HASH_CODE);
    return key / 2;
  }

  @Override
  public String toString() {
    calls.add(Observed.TO_STRING);
    return "key " + key + " of size " + size;
  }

  @Override
  public int compareTo(Spy other) {
    calls.add(Observed.COMPARE_TO);
    return Integer.compare(key, other.key);
  }
}
