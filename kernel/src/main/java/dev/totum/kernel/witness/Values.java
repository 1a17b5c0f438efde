package dev.totum.kernel.witness;

import dev.totum.kernel.core.Declaration;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.core.Variable;
import java.io.Serializable;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The values of a run that the JDK has no class for. Scalars are their boxes, and strings, numbers
 * and containers are the JDK's own, so that its methods can be called on them.
 */
final class Values {
  enum Nothing {
    NULL,
    VOID
  }

  private Values() {}

  /** Gives the value, unless it was forgotten. */
  static Object known(Object value) {
    if (value instanceof Unknown unknown) {
      throw new Stop.Needs(unknown.place());
    }
    return value;
  }

  /** Gives the value as Java does before it calls a method on it. */
  static Object dereferenced(Object value) {
    if (known(value) == Nothing.NULL) {
      throw new Stop.Thrown(NullPointerException.class);
    }
    return value;
  }

  static boolean isPlain(Object value) {
    return value instanceof Number
        || value instanceof String
        || value instanceof Character
        || value instanceof Boolean
        || value == Nothing.VOID;
  }

  /** Stands for every value of a set, since the value at a place was forgotten. */
  record Unknown(Spread spread, Widening.Place place) {}

  /** A record or an enum constant. */
  static final class Data {
    final Declaration.Constructor constructor;
    final List<Object> fields;
    private final boolean plain;

    /** Whether the run has looked at it, so that another value in its place could matter. */
    boolean inspected;

    Data(Declaration.Constructor constructor, List<Object> fields, boolean plain) {
      this.constructor = constructor;
      this.fields = fields;
      this.plain = plain;
    }

    Data with(List<Object> others) {
      return new Data(constructor, others, plain);
    }

    boolean isEnum() {
      return !constructor.name().equals(constructor.result().name());
    }

    @Override
    public boolean equals(@Nullable Object other) {
      observe();
      if (!(other instanceof Data data)) {
        return false;
      }
      data.inspected = true;
      return constructor.name().equals(data.constructor.name()) && fields.equals(data.fields);
    }

    /** Not Java's, but no run can tell: it neither asks for a hash nor follows a hash's order. */
    @Override
    public int hashCode() {
      observe();
      return constructor.name().id().hashCode();
    }

    @Override
    public String toString() {
      observe();
      String name = constructor.name().display();
      return isEnum()
          ? name
          : IntStream.range(0, fields.size())
              .mapToObj(i -> constructor.fields().get(i).variable().name() + "=" + fields.get(i))
              .collect(Collectors.joining(", ", name + "[", "]"));
    }

    private void observe() {
      inspected = true;
      if (!plain) {
        throw new Stop.Unsure();
      }
    }
  }

  /** Java compares and prints these by identity, which a run does not reproduce. */
  abstract static sealed class Opaque {
    /** What tells it from others with the same parts. */
    abstract Object kind();

    abstract List<Object> parts();

    @Override
    @SuppressWarnings("EqualsDoesntCheckParameterClass")
    public final boolean equals(@Nullable Object other) {
      throw new Stop.Unsure();
    }

    @Override
    public final int hashCode() {
      throw new Stop.Unsure();
    }

    @Override
    public final String toString() {
      throw new Stop.Unsure();
    }
  }

  static final class Closure extends Opaque {
    final Term.Lambda lambda;
    final Map<Variable, Object> captured;
    private final Object code;

    Closure(Term.Lambda lambda, Object code, Map<Variable, Object> captured) {
      this.lambda = lambda;
      this.code = code;
      this.captured = captured;
    }

    @Override
    Object kind() {
      return code;
    }

    @Override
    List<Object> parts() {
      return List.copyOf(captured.values());
    }
  }

  /** A function among the inputs. It has a constant result, or else gives back its argument. */
  static final class Given extends Opaque {
    final int arity;
    final List<Object> result;

    Given(int arity, List<Object> result) {
      this.arity = arity;
      this.result = result;
    }

    @Override
    Object kind() {
      return arity;
    }

    @Override
    List<Object> parts() {
      return result;
    }
  }

  /** A local that a handler reads, or a delay, which holds its function until it has its value. */
  static final class Cell extends Opaque {
    Object content;
    boolean waiting;

    Cell(Object content, boolean waiting) {
      this.content = content;
      this.waiting = waiting;
    }

    @Override
    Object kind() {
      return waiting;
    }

    @Override
    List<Object> parts() {
      return List.of(content);
    }
  }

  /** An iterator over a collection that stays as it is. */
  static final class Cursor extends Opaque implements Iterator<Object> {
    private final Deque<Object> rest;

    Cursor(List<Object> elements) {
      rest = new ArrayDeque<>(elements);
    }

    @Override
    public boolean hasNext() {
      return !rest.isEmpty();
    }

    @Override
    public Object next() {
      return rest.remove();
    }

    @Override
    Object kind() {
      return Iterator.class;
    }

    @Override
    List<Object> parts() {
      return List.copyOf(rest);
    }
  }

  /** An exception, of which a run knows only the class. */
  static final class Failure extends Opaque {
    /** The class, and then all above it. */
    final List<String> types;

    /** False if it may be of a subclass. */
    final boolean exact;

    Failure(List<String> types, boolean exact) {
      this.types = types;
      this.exact = exact;
    }

    static Failure of(Class<?> type, boolean exact) {
      List<String> types = new ArrayList<>();
      for (Class<?> above = type; above != null; above = above.getSuperclass()) {
        types.add(above.getName());
      }
      types.add(Serializable.class.getName());
      return new Failure(types, exact);
    }

    @Override
    Object kind() {
      return List.of(types, exact);
    }

    @Override
    List<Object> parts() {
      return List.of();
    }
  }
}
