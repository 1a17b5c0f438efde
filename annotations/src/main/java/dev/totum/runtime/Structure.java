package dev.totum.runtime;

import java.lang.invoke.MethodHandles;
import java.util.Formattable;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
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
    return hasParts(left) ? new Comparison(this).equal(left, right) : Objects.equals(left, right);
  }

  /** As {@link java.util.Objects#hashCode}. */
  public int hash(@Nullable Object value) {
    return hasParts(value) ? new Hashing(this).hash(value) : Objects.hashCode(value);
  }

  /** As {@link String#valueOf(Object)}. */
  public String text(@Nullable Object value) {
    return hasParts(value) ? new Printing(this).text(value) : String.valueOf(value);
  }

  /** As {@link List#contains}. */
  public boolean contains(Object list, @Nullable Object value) {
    return ((List<?>) list).contains(probe(list, value));
  }

  /** As {@link List#indexOf}. */
  public int indexOf(Object list, @Nullable Object value) {
    return ((List<?>) list).indexOf(probe(list, value));
  }

  /** As {@link List#lastIndexOf}. */
  public int lastIndexOf(Object list, @Nullable Object value) {
    return ((List<?>) list).lastIndexOf(probe(list, value));
  }

  /** The JDK's lists ask the value that they look for whether it equals each element. */
  private @Nullable Object probe(Object list, @Nullable Object value) {
    return Containers.isStandard(list) && hasParts(value) ? new Shield(this, value) : value;
  }

  /** A copy, whose elements print and hash as the given ones do, but without recursion. */
  public @Nullable Object @Nullable [] shielded(@Nullable Object @Nullable [] values) {
    if (values == null) {
      return null;
    }
    @Nullable Object[] copy = new Object[values.length];
    for (int i = 0; i < values.length; i++) {
      Object value = values[i];
      copy[i] =
          hasParts(value) && !(value instanceof Formattable) ? new Shield(this, value) : value;
    }
    return copy;
  }

  private static boolean hasParts(@Nullable Object value) {
    return value instanceof Record
        || value instanceof Optional
        || (value != null && Containers.isStandard(value));
  }

  RecordShape shape(Record record) {
    RecordShape known = shapes.get(record.getClass());
    return known != null
        ? known
        : shapes.computeIfAbsent(record.getClass(), type -> RecordShape.of(type, lookup));
  }
}
