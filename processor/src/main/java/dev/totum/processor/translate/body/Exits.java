package dev.totum.processor.translate.body;

import dev.totum.processor.translate.flow.Target;
import org.jspecify.annotations.Nullable;

/** Where the statements that leave something lead, from the current place. */
record Exits(Sink returns, @Nullable Sink yields, @Nullable Target breaks) {
  static Exits returningTo(Sink returns) {
    return new Exits(returns, null, null);
  }

  Exits yieldingTo(Sink sink) {
    return new Exits(returns, sink, breaks);
  }

  Exits breakingTo(Target target) {
    return new Exits(returns, yields, target);
  }
}
