package dev.totum.processor.translate.body;

import dev.totum.kernel.core.Scalar;
import dev.totum.kernel.core.Term;
import dev.totum.processor.translate.flow.Atom;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import org.jspecify.annotations.Nullable;

/**
 * Where the statements that leave something lead, from the current place.
 *
 * @param ways by the words that take them, such as "return" or "break outer"
 * @param cells for each try block around this place, the cells of the locals that it assigns
 */
record Exits(Map<String, Exit> ways, List<Map<Element, Atom>> cells) {
  static final String RETURN = "return";
  static final String YIELD = "yield";
  static final String BREAK = "break";
  static final String CONTINUE = "continue";

  static final Exits NONE = new Exits(Map.of(), List.of());

  /** The sink takes a value of the type. */
  record Exit(Term type, Sink sink) {}

  static String labelled(String way, @Nullable CharSequence label) {
    return label == null ? way : way + " " + label;
  }

  Sink get(String way) {
    return Objects.requireNonNull(ways.get(way), way).sink();
  }

  Term type(String way) {
    return Objects.requireNonNull(ways.get(way), way).type();
  }

  Exits with(String way, Term type, Sink sink) {
    Map<String, Exit> more = new LinkedHashMap<>(ways);
    more.put(way, new Exit(type, sink));
    return new Exits(more, cells);
  }

  Exits with(String way, Runnable jump) {
    return with(way, Scalar.VOID.type(), nothing -> jump.run());
  }

  Exits withCells(Map<Element, Atom> more) {
    return new Exits(ways, Stream.concat(cells.stream(), Stream.of(more)).toList());
  }
}
