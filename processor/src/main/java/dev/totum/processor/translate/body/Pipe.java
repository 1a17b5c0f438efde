package dev.totum.processor.translate.body;

import dev.totum.processor.translate.flow.Atom;
import dev.totum.processor.translate.flow.Flow;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** A stream pipeline whose arguments have been computed. Running it emits its loops. */
interface Pipe {
  /**
   * Hands each element on, and leaves the flow at the point where there are no more.
   *
   * @param changing the locals that {@code downstream} changes from one element to the next
   * @param downstream emits the code for one element; it may jump out to stop early
   */
  void run(List<Flow.Slot> changing, Consumer<Atom> downstream);

  static List<Flow.Slot> plus(List<Flow.Slot> slots, Flow.Slot another) {
    return Stream.concat(slots.stream(), Stream.of(another)).toList();
  }
}
