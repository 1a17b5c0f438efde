package dev.totum.processor.jdk;

import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.stream.BaseStream;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a value holds at one moment: its length, and the data inside it. */
record Contents(int length, List<Spy> data) {
  /** Whether looking inside uses the value up. */
  static boolean isOneShot(@Nullable Object value) {
    return value instanceof Iterator
        || value instanceof BaseStream
        || value instanceof Stream.Builder
        || value instanceof IntStream.Builder
        || value instanceof LongStream.Builder
        || value instanceof DoubleStream.Builder;
  }

  static Contents of(@Nullable Object value) {
    return switch (value) {
      case null -> new Contents(0, List.of());
      case Spy spy -> new Contents(0, List.of(spy));
      case CharSequence text -> new Contents(text.length(), List.of());
      case Matcher matcher -> new Contents(positionsLeft(matcher), List.of());
      case Collection<?> collection -> of(collection.iterator());
      case Map<?, ?> map -> of(map.entrySet());
      case Map.Entry<?, ?> entry -> of(Arrays.asList(entry.getKey(), entry.getValue()));
      case BaseStream<?, ?> stream -> of(stream.iterator());
      case Optional<?> optional -> of(optional.stream());
      case OptionalInt optional -> of(optional.stream());
      case OptionalLong optional -> of(optional.stream());
      case OptionalDouble optional -> of(optional.stream());
      case Stream.Builder<?> builder -> of(builder.build());
      case IntStream.Builder builder -> of(builder.build());
      case LongStream.Builder builder -> of(builder.build());
      case DoubleStream.Builder builder -> of(builder.build());
      case Iterator<?> iterator -> {
        var data = new ArrayList<Spy>();
        int length = 0;
        for (; iterator.hasNext(); length++) {
          data.addAll(of(iterator.next()).data());
        }
        yield new Contents(length, data);
      }
      default ->
          value.getClass().isArray()
              ? of(IntStream.range(0, Array.getLength(value)).mapToObj(i -> Array.get(value, i)))
              : of(null);
    };
  }

  /** After an empty match the search goes on one position later. */
  private static int positionsLeft(Matcher matcher) {
    int next = matcher.hasMatch() ? Math.max(matcher.end(), matcher.start() + 1) : 0;
    return matcher.regionEnd() + 1 - next;
  }

  int size() {
    return data.stream().mapToInt(Spy::size).sum();
  }

  /** By identity, because a spy's {@code equals} is not to be trusted or triggered. */
  @SuppressWarnings("ReferenceEquality")
  boolean holds(Spy spy) {
    return data.stream().anyMatch(held -> held == spy);
  }
}
