package dev.totum.runtime;

import java.lang.invoke.MethodHandles;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Gives what {@code equals}, {@code hashCode} and {@code toString} give, without recursion.
 *
 * <p>It takes apart records and the JDK's containers, whose methods are specified in terms of their
 * parts. Any other object is asked itself, as is a record for a method that it overrides.
 */
public final class Structure {
  private final MethodHandles.Lookup lookup;
  private final Map<Class<?>, RecordShape> shapes = new ConcurrentHashMap<>();

  /** Records are read with the rights of the lookup, so no module has to be opened. */
  public Structure(MethodHandles.Lookup lookup) {
    this.lookup = lookup;
  }

  /** As {@link java.util.Objects#equals}. */
  public boolean equal(@Nullable Object left, @Nullable Object right) {
    return new Comparison(this).equal(left, right);
  }

  /** As {@link java.util.Objects#hashCode}. */
  public int hash(@Nullable Object value) {
    return new Hashing(this).hash(value);
  }

  /** As {@link String#valueOf(Object)}. */
  public String text(@Nullable Object value) {
    return new Printing(this).text(value);
  }

  RecordShape shape(Record record) {
    RecordShape known = shapes.get(record.getClass());
    return known != null
        ? known
        : shapes.computeIfAbsent(record.getClass(), type -> RecordShape.of(type, lookup));
  }
}
