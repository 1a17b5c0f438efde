package dev.totum.kernel.eval;

import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Operator;
import java.util.List;

/** The work that a {@link Value.Suspended} puts off. */
public sealed interface Computation {
  record Call(Name function, List<Value> arguments) implements Computation {}

  record Apply(Value function, List<Value> arguments) implements Computation {}

  record Field(Value value, Name constructor, int index) implements Computation {}

  record Operate(Operator operator, List<Value> operands, Value type) implements Computation {}
}
