package dev.totum.kernel.witness;

import dev.totum.kernel.core.Term;
import dev.totum.kernel.witness.Values.Data;
import dev.totum.kernel.witness.Values.Nothing;
import dev.totum.kernel.witness.Values.Opaque;
import dev.totum.kernel.witness.Values.Unknown;
import java.lang.reflect.Array;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SequencedCollection;
import java.util.SequencedMap;
import java.util.SequencedSet;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a run knows about its containers. A view hides which container it shows, so whatever has a
 * view is fixed from then on: a run that writes to either is dropped.
 */
@SuppressWarnings("IdentityHashMapUsage")
final class Heap {
  private final Fuel fuel;
  private final Map<Object, Integer> versions = new IdentityHashMap<>();
  private final Map<Object, Widening.Place> forgotten = new IdentityHashMap<>();
  private final Map<Object, Term> components = new IdentityHashMap<>();

  Heap(Fuel fuel) {
    this.fuel = fuel;
  }

  /** Notes a new container. All others are fixed. */
  <T> T fresh(T container) {
    versions.put(container, 0);
    return container;
  }

  /** Every array of references is an Object[] here, so its type is kept beside it. */
  Object array(Term component, int length) {
    fuel.spend(length);
    Object array =
        fresh(
            Array.newInstance(
                component instanceof Term.ScalarType(var scalar)
                    ? Members.type(scalar.name().toLowerCase(Locale.ROOT))
                    : Object.class,
                length));
    components.put(array, component);
    return array;
  }

  Optional<Term> component(Object array) {
    return Optional.ofNullable(components.get(array));
  }

  boolean isWritable(Object value) {
    return versions.containsKey(value);
  }

  void write(Object container) {
    if (versions.computeIfPresent(container, (same, version) -> version + 1) == null) {
      throw new Stop.Fixed();
    }
  }

  /** Changes with each write. */
  int version(Object container) {
    return versions.getOrDefault(container, -1);
  }

  void fix(Object container) {
    versions.remove(container);
  }

  /** From now on the container stands for itself with any contents. */
  void forget(Object container, Widening.Place place) {
    forgotten.putIfAbsent(container, place);
  }

  boolean isForgotten(Object container) {
    return forgotten.containsKey(container);
  }

  /** Gives the value, unless it or its contents were forgotten. */
  Object known(Object value) {
    Widening.Place place = forgotten.get(value);
    if (place != null) {
      throw new Stop.Needs(place);
    }
    return Values.known(value);
  }

  /** Visits a value and all that is inside it. */
  void forEach(Object value, Consumer<Object> visitor) {
    forEach(value, visitor, 0);
  }

  private void forEach(Object value, Consumer<Object> visitor, int depth) {
    fuel.descend(depth);
    visitor.accept(value);
    parts(value).forEach(part -> forEach(part, visitor, depth + 1));
  }

  /** Whether Java leaves open the order in which it gives its elements. */
  static boolean isUnordered(Object value) {
    return switch (value) {
      case Map<?, ?> map -> map.size() > 1 && !(map instanceof SequencedMap);
      case Collection<?> all -> all.size() > 1 && !(all instanceof SequencedCollection);
      default -> false;
    };
  }

  /** The values directly inside another. */
  List<Object> parts(Object value) {
    List<@Nullable Object> parts = new ArrayList<>();
    switch (value) {
      case Data data -> parts.addAll(data.fields);
      case Opaque opaque -> parts.addAll(opaque.parts());
      case Collection<?> collection -> parts.addAll(collection);
      case Map<?, ?> map -> map.forEach((key, held) -> parts.addAll(Arrays.asList(key, held)));
      case Map.Entry<?, ?> entry -> parts.addAll(Arrays.asList(entry.getKey(), entry.getValue()));
      case Optional<?> optional -> optional.ifPresent(parts::add);
      case StringBuilder builder -> parts.add(builder.toString());
      case String text -> fuel.spend(text.length() / Long.BYTES);
      case BigInteger number -> fuel.spend(number.bitLength() / Long.SIZE);
      default -> {
        if (value.getClass().isArray()) {
          for (int i = 0; i < Array.getLength(value); i++) {
            parts.add(Array.get(value, i));
          }
        } else if (!Values.isPlain(value) && value != Nothing.NULL && !(value instanceof Unknown)) {
          throw new Stop.Unsure();
        }
      }
    }
    return parts.stream().map(Heap::fromJava).toList();
  }

  static Object fromJava(@Nullable Object value) {
    return value == null ? Nothing.NULL : value;
  }

  /** Pictures of the values that make up one state. */
  List<Picture> picture(List<Object> values) {
    return pictures(values, new IdentityHashMap<>(), 0);
  }

  private List<Picture> pictures(List<Object> values, Map<Object, Integer> seen, int depth) {
    List<Picture> pictures = new ArrayList<>();
    for (Object value : values) {
      fuel.descend(depth);
      pictures.add(picture(value, seen, depth + 1));
    }
    return pictures;
  }

  private Picture picture(Object value, Map<Object, Integer> seen, int depth) {
    if (value instanceof Unknown unknown) {
      return new Picture.Any(unknown.spread(), Picture.UNSHARED);
    }
    if (value == Nothing.NULL) {
      return new Picture.Null();
    }
    IntSupplier identity = () -> seen.computeIfAbsent(value, absent -> seen.size());
    if (isForgotten(value)) {
      return new Picture.Any(Spread.of(value.getClass()), identity.getAsInt());
    }
    List<Picture> parts = pictures(parts(value), seen, depth);
    boolean fixed = !isWritable(value);
    return switch (value) {
      case Data data -> new Picture.Built(data.constructor, parts);
      case Values.Given given -> new Picture.Given(given.arity, parts.stream().findFirst());
      case Opaque opaque -> new Picture.Hidden(opaque.kind(), identity.getAsInt(), parts);
      default -> {
        if (Values.isPlain(value)) {
          yield new Picture.Plain(value);
        }
        Optional<String> kind = fixed ? kindOfFixed(value) : Optional.empty();
        yield kind.isPresent()
            ? new Picture.Container(kind.get(), Picture.UNSHARED, true, parts)
            : new Picture.Container(kindOf(value), identity.getAsInt(), fixed, parts);
      }
    };
  }

  /** Empty if more than its contents and their order can be found out about it. */
  private static Optional<String> kindOfFixed(Object value) {
    return value instanceof SequencedSet || value instanceof SequencedMap || value instanceof Deque
        ? Optional.empty()
        : Stream.of(List.class, Set.class, Map.class, Map.Entry.class, Optional.class)
            .filter(type -> type.isInstance(value))
            .map(Class::getSimpleName)
            .findFirst();
  }

  private String kindOf(Object value) {
    return component(value)
        .map(component -> erasure(component) + "[]")
        .orElse(value.getClass().getSimpleName());
  }

  static String erasure(Term type) {
    return switch (type) {
      case Term.ScalarType(var scalar) -> scalar.name().toLowerCase(Locale.ROOT);
      case Term.NamedType named when Builtins.isArray(named) ->
          erasure(named.arguments().getFirst()) + "[]";
      case Term.NamedType named -> named.name().display();
      default -> "?";
    };
  }
}
