package dev.totum.kernel.symbolic;

import dev.totum.kernel.arithmetic.Formula;
import dev.totum.kernel.arithmetic.Linear;
import dev.totum.kernel.core.Name;
import java.util.List;

/** What stands for a run-time value. */
public sealed interface Value permits Symbol, Value.Built, Value.Null, Value.Integral, Value.Truth {
  record Null() implements Value {}

  /** An integral scalar, never a box. */
  record Integral(Linear value) implements Value {}

  /** A boolean that is true exactly when the formula holds. */
  record Truth(Formula formula) implements Value {}

  /** The result of a constructor. Compared by identity, since its fields may be shared widely. */
  final class Built implements Value {
    private final Name constructor;
    private final List<Value> fields;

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
