package dev.totum.kernel.witness;

import dev.totum.kernel.core.Variable;
import dev.totum.kernel.witness.Values.Data;
import dev.totum.kernel.witness.Values.Unknown;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Forgets what differs from one round to the next, so that a counter or an accumulator does not
 * hide that nothing else changes. A run that forgets stands for the exact one as long as no step
 * depends on what is forgotten. When one does, the run starts again and keeps more.
 */
final class Widening {
  private enum Precision {
    NOTHING,
    LOW_BITS,
    EVERYTHING
  }

  /** A variable, or what is reached from it through these fields. */
  record Place(Variable variable, List<Integer> path) {
    Place field(int index) {
      return new Place(variable, Stream.concat(path.stream(), Stream.of(index)).toList());
    }
  }

  private final Map<Place, Precision> kept = new HashMap<>();

  void keepMore(Place place) {
    kept.merge(place, Precision.LOW_BITS, (before, ignored) -> Precision.EVERYTHING);
  }

  /** Something that stands for the value, given its picture now and that of the round before. */
  Object widen(Object value, Picture now, Picture before, Place place, Heap heap) {
    if (now.equals(before)) {
      return value;
    }
    if (value instanceof Data data
        && now instanceof Picture.Built(var constructor, var fields)
        && before instanceof Picture.Built earlier
        && earlier.constructor().name().equals(constructor.name())) {
      data.inspected = true;
      List<Object> widened = new ArrayList<>();
      for (int i = 0; i < fields.size(); i++) {
        Picture field = earlier.fields().get(i);
        widened.add(widen(data.fields.get(i), fields.get(i), field, place.field(i), heap));
      }
      return data.with(widened);
    }
    if (value instanceof Values.Cell cell
        && !cell.waiting
        && now instanceof Picture.Hidden hidden
        && before instanceof Picture.Hidden(var kind, var identity, var parts)
        && kind.equals(hidden.kind())) {
      cell.content =
          widen(cell.content, hidden.parts().getFirst(), parts.getFirst(), place.field(0), heap);
      return cell;
    }
    Precision precision = kept.getOrDefault(place, Precision.NOTHING);
    if (Values.isPlain(value) || value instanceof Unknown) {
      return widenPlain(value, before, place, precision);
    }
    if (precision != Precision.NOTHING) {
      return value;
    }
    if ((value instanceof StringBuilder || value instanceof ArrayList) && heap.isWritable(value)) {
      heap.forget(value, place);
      return value;
    }
    return new Unknown(Spread.ANYTHING, place);
  }

  private static Object widenPlain(Object value, Picture before, Place place, Precision precision) {
    Spread now = Scalars.spread(value);
    Spread all = Spread.of(now.kind());
    if (precision == Precision.NOTHING) {
      return new Unknown(all, value instanceof Unknown unknown ? unknown.place() : place);
    }
    Spread earlier =
        switch (before) {
          case Picture.Plain(var plain) -> Spread.around(plain);
          case Picture.Any any -> any.spread();
          default -> all;
        };
    int bits = now.bitsSharedWith(earlier);
    return precision == Precision.EVERYTHING || !now.isIntegral() || bits == 0
        ? value
        : new Unknown(
            all.withLowBits(bits, now.residue()),
            value instanceof Unknown unknown ? unknown.place() : place);
  }
}
