package dev.totum.kernel.eval;

import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Scalar;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.core.Variable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a term denotes. Values share their parts, and two of them are compared with {@link
 * Conversion}, never with {@code equals}.
 */
public sealed interface Value {
  Value UNIVERSE = new Universe();

  record Universe() implements Value {}

  record ScalarType(Scalar scalar) implements Value {}

  record NamedType(Name name, List<Value> arguments) implements Value {}

  record Pi(Term.Pi term, Environment environment) implements Value {}

  record Lambda(Term.Lambda term, Environment environment) implements Value {}

  record Literal(Object value, Value type) implements Value {
    public static Literal of(boolean value) {
      return new Literal(value, new ScalarType(Scalar.BOOLEAN));
    }
  }

  record Null(Value type) implements Value {}

  record Constructed(Name constructor, List<Value> parameters, List<Value> fields)
      implements Value {}

  /** Stands for any value of a variable: the thesis's generic value. Compared by identity. */
  final class Unknown implements Value {
    private final Variable variable;

    public Unknown(Variable variable) {
      this.variable = variable;
    }

    public Variable variable() {
      return variable;
    }
  }

  /** Work that is done only if it is forced. If forcing gives it back, it is stuck. */
  final class Suspended implements Value {
    private final Computation computation;

    /** What it has been reduced to, which stands for as long as {@link #reducedUnder} does. */
    @Nullable Value reduct;

    Assumptions.@Nullable Stage reducedUnder;
    Assumptions.@Nullable Stage stuckUnder;

    public Suspended(Computation computation) {
      this.computation = computation;
    }

    public Computation computation() {
      return computation;
    }
  }
}
