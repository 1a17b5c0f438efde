package dev.totum.kernel.witness;

import dev.totum.kernel.core.Declaration;
import dev.totum.kernel.core.Scalar;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.core.Terms;
import java.math.BigInteger;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** The scalars and strings worth trying: the smallest, those that the code names, the extremes. */
final class Constants {
  private static final int MOST_NAMED = 6;

  private final Set<Long> integers = new LinkedHashSet<>(List.of(0L, 1L, -1L, 2L));
  private final Set<Character> characters = new LinkedHashSet<>();
  private final Set<String> strings = new LinkedHashSet<>();

  Constants(List<Declaration.Function> functions) {
    Set<Long> named = new LinkedHashSet<>();
    for (Declaration.Function function : functions) {
      Terms.forEach(
          function.body(),
          term -> {
            if (term instanceof Term.Literal(var value, var type)) {
              note(value, type, named);
            }
          });
    }
    named.stream().limit(MOST_NAMED).forEach(integers::add);
    integers.addAll(List.of((long) Integer.MAX_VALUE, (long) Integer.MIN_VALUE, 3L));
    named.stream().limit(MOST_NAMED).forEach(n -> integers.addAll(List.of(n + 1, n - 1)));
    integers.addAll(List.of(Long.MAX_VALUE, Long.MIN_VALUE));
  }

  /** A character that the code compares has been widened to an int. */
  private void note(Object value, Term type, Set<Long> named) {
    if (value instanceof String text && text.length() <= 2 * MOST_NAMED) {
      strings.add(text);
    } else if (value instanceof Long number && !integers.contains(number)) {
      named.add(number);
      if (type.equals(Scalar.CHAR.type()) || (number >= ' ' && number <= '~') || number == '\n') {
        characters.add((char) number.longValue());
      }
    }
  }

  List<Object> of(Scalar scalar) {
    Stream<?> values =
        switch (scalar) {
          case VOID -> Stream.of(Values.Nothing.VOID);
          case BOOLEAN -> Stream.of(false, true);
          case CHAR -> Stream.concat(characters(), Stream.of(Character.MAX_VALUE));
          case FLOAT -> reals().map(Double::floatValue);
          case DOUBLE -> reals();
          case EXACT -> integers.stream().map(BigInteger::valueOf);
          case BYTE, SHORT, INT, LONG -> integers(scalar);
        };
    return values.distinct().map(Object.class::cast).toList();
  }

  List<Object> strings() {
    return Stream.of(
            Stream.of("", "a"),
            strings.stream().limit(MOST_NAMED),
            characters().map(String::valueOf),
            Stream.of("aa", "ab"),
            strings.stream().limit(MOST_NAMED).map(text -> "a" + text),
            characters().flatMap(c -> Stream.of("a" + c, c + "a", c + "" + c)))
        .flatMap(Function.identity())
        .distinct()
        .map(Object.class::cast)
        .toList();
  }

  private Stream<Object> integers(Scalar scalar) {
    Spread range = Spread.of(Scalars.boxed(0L, scalar).getClass());
    return integers.stream()
        .map(n -> Scalars.boxed(Math.clamp(n, range.least(), range.greatest()), scalar));
  }

  private Stream<Character> characters() {
    return Stream.of(Stream.of('a'), characters.stream().limit(MOST_NAMED), Stream.of(' ', '0'))
        .flatMap(Function.identity());
  }

  private static Stream<Double> reals() {
    return Stream.of(0.0, 1.0, -1.0, 2.0, 0.1, 1e17, 1e18, Double.POSITIVE_INFINITY, Double.NaN);
  }
}
