package dev.totum.kernel.symbolic;

import dev.totum.kernel.arithmetic.Linear;
import dev.totum.kernel.core.Name;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What stands for a run-time value. */
public sealed interface Value permits Symbol, Value.Built, Value.Null {
  Value NULL = new Null();

  record Null() implements Value {}

  /** The result of a constructor. Compared by identity, since its fields may be shared widely. */
  final class Built implements Value {
    private final Name constructor;
    private final List<Value> fields;
    final Map<Norm, Linear> quantities = new HashMap<>();

    Built(Name constructor, List<Value> fields) {
      this.constructor = constructor;
      this.fields = fields;
    }

    public Name constructor() {
      return constructor;
    }

    public List<Value> fields() {
      return fields;
    }
  }
}
