package dev.totum.kernel.text.elaborate;

import dev.totum.kernel.core.Binder;
import dev.totum.kernel.eval.Environment;
import dev.totum.kernel.eval.Value;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The local names at one place. Each method that adds one gives a new scope. */
record Scope(Environment environment, @Nullable Entry entries) {
  record Entry(String name, Typed meaning, @Nullable Entry outer) {}

  Scope() {
    this(new Environment(), null);
  }

  Optional<Typed> find(String name) {
    for (Entry entry = entries; entry != null; entry = entry.outer()) {
      if (entry.name().equals(name)) {
        return Optional.of(entry.meaning());
      }
    }
    return Optional.empty();
  }

  Scope with(String name, Typed meaning) {
    return new Scope(environment, new Entry(name, meaning, entries));
  }

  /** For the inside of a lambda or an arrow, whose variables a closure must not seem to capture. */
  Scope inner() {
    return new Scope(environment.inner(), entries);
  }

  /** Binds a variable to an unknown, which it gives. */
  Value.Unknown declare(Binder binder) {
    Value.Unknown unknown = new Value.Unknown(binder.variable());
    environment.bind(binder, unknown);
    return unknown;
  }
}
