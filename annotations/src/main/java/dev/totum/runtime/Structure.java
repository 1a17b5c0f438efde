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
 * Gives what {@code equals}, {@code hashCode} and {@code toString} give, at any depth.
 *
 * <p>It takes apart records and the JDK's containers, whose methods are specified in terms of their
 * parts. Any other object is asked itself, as is a record for a method that it overrides.
 */
public final class Structure {
  /** How many layers of a value are taken apart on the Java stack before the rest has to wait. */
  static final int LAYERS = 8;

  private final MethodHandles.Lookup lookup;
  private final Map<Class<?>, RecordShape> shapes = new ConcurrentHashMap<>();

  /** Records are read with the rights of the lookup, so no module has to be opened. */
  public Structure(MethodHandles.Lookup lookup) {
    this.lookup = lookup;
  }

  /** As {@link java.util.Objects#equals}. */
  @SuppressWarnings("ReferenceEquality") // Its shortcut.
  public boolean equal(@Nullable Object left, @Nullable Object right) {
    return left == right || (left != null && equalTo(left, right));
  }

  /** As {@link Object#equals}, for which an override may say that a value differs from itself. */
  public boolean equalTo(Object left, @Nullable Object right) {
    return hasParts(left) ? new Comparison(this).equal(left, right) : left.equals(right);
  }

  /** As {@link java.util.Objects#hashCode}. */
  public int hash(@Nullable Object value) {
    return value != null && hasParts(value)
        ? new Hashing(this).hash(value)
        : Objects.hashCode(value);
  }

  /** As {@link String#valueOf(Object)}. */
  public String text(@Nullable Object value) {
    return value != null && hasParts(value)
        ? new Printing(this).text(value)
        : String.valueOf(value);
  }

  /** Whether these are lists that are equal just if their elements are, pair by pair. */
  public static boolean areParallel(@Nullable List<?> left, @Nullable Object right) {
    return left != null
        && right != null
        && Containers.isStandard(left)
        && Containers.isStandard(right)
        && right instanceof List<?> other
        && left.size() == other.size();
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
    return value != null && Containers.isStandard(list) && hasParts(value)
        ? new Shield(this, value)
        : value;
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
          value != null && hasParts(value) && !(value instanceof Formattable)
              ? new Shield(this, value)
              : value;
    }
    return copy;
  }

  private static boolean hasParts(Object value) {
    return value instanceof Record || value instanceof Optional || Containers.isStandard(value);
  }

  RecordShape shape(Record record) {
    RecordShape known = shapes.get(record.getClass());
    return known != null
        ? known
        : shapes.computeIfAbsent(record.getClass(), type -> RecordShape.of(type, lookup));
  }
}
