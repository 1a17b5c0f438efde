package dev.totum.kernel.symbolic;

import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Program;
import java.util.List;

/** A quantity of a call, named in a way that means the same at every call of the function. */
public record Probe(Place place, int index, List<Step> path, Norm norm) {
  public enum Place {
    /** An argument, as it is when the call starts. */
    BEFORE,
    /** An argument, as the call leaves it. */
    AFTER,
    /** The result, or an argument that the function passes to a callback. */
    OUTPUT
  }

  /** Goes to a field, or to null if another constructor made the value. */
  public record Step(Name constructor, int index) {
    /** As the user would write it, such as {@code .rest()}. */
    public String accessor(Program program) {
      return "."
          + (constructor.equals(Optionals.CONTENT)
              ? constructor.display()
              : program.constructor(constructor).fields().get(index).variable().name())
          + "()";
    }
  }

  /** A sum of some probes, less some others. */
  public record Sum(List<Probe> added, List<Probe> subtracted) {}
}
