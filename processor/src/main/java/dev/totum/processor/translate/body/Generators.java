package dev.totum.processor.translate.body;

import dev.totum.processor.translate.flow.Atom;
import dev.totum.processor.translate.flow.Flow;
import dev.totum.processor.translate.flow.Target;
import java.util.Optional;

/**
 * Turns {@code iterate} and {@code generate} into loops. Each has to end like any other loop, by
 * its own test or by a later stage that stops it.
 */
record Generators(Body body, LibraryCall call) {
  Pipe generate() {
    Callback next = call.callback(0);
    return (changing, downstream) -> {
      Target again = body.flow().loop(changing, body.span(call.tree()));
      downstream.accept(typed(next.call()));
      body.flow().jump(again, body.span(call.tree()));
    };
  }

  /** The next element is computed only once the one before has gone through. */
  Pipe iterate() {
    Atom seed = typed(body.expressions().value(call.argument(0)));
    Optional<Callback> test = call.arity() == 3 ? Optional.of(call.callback(1)) : Optional.empty();
    Callback next = call.callback(call.arity() - 1);
    Flow flow = body.flow();
    return (changing, downstream) -> {
      Flow.Slot element = new Flow.Slot();
      flow.set(element, seed);
      Target after = flow.target("after");
      Target again = flow.loop(Pipe.plus(changing, element), body.span(call.tree()));
      Atom current = flow.get(element).orElse(seed);
      test.ifPresent(goesOn -> body.conditions().require(goesOn.call(current), after));
      downstream.accept(current);
      flow.set(element, typed(next.call(current)));
      flow.jump(again, body.span(call.tree()));
      flow.enter(after);
    };
  }

  private Atom typed(Atom element) {
    return body.conversions().convert(element, StreamStages.elementType(body, call.tree()));
  }
}
