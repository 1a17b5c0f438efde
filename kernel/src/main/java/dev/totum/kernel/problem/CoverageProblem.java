package dev.totum.kernel.problem;

import dev.totum.kernel.core.Declaration;
import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Span;
import java.util.List;

/** A way for a function to end without a result that its signature does not admit. */
public sealed interface CoverageProblem extends Problem {
  record MissingCase(Span span, List<Example> examples) implements CoverageProblem {}

  /** The examples together lead to the throw. There are none if no pattern is involved. */
  record UndeclaredThrow(Span span, Owner owner, Name exception, List<Example> examples)
      implements CoverageProblem {}

  record UndeclaredCall(Span span, Owner owner, Name callee, List<Name> exceptions)
      implements CoverageProblem {}

  /** The span is that of the null itself. */
  record NullEscapes(Span span, NullUse use, List<Example> examples) implements CoverageProblem {}

  /** The function, or a lambda in it, whose declared exceptions apply. */
  record Owner(Name function, boolean isLambda) {}

  /** What is done with a null. */
  sealed interface NullUse {
    record Returned() implements NullUse {}

    record Stored(Name constructor, String field) implements NullUse {}

    record Passed(Name function) implements NullUse {}

    record PassedToFunctionValue() implements NullUse {}

    record Dereferenced() implements NullUse {}
  }

  /**
   * The shape of one value.
   *
   * @param name the variable that holds it, or empty
   * @param source the call that gave it, or {@link Span#NONE}
   */
  record Example(String name, Span source, Pattern pattern) {}

  /** A set of values. */
  sealed interface Pattern {
    record Any() implements Pattern {}

    record Of(Declaration.Constructor constructor, List<Pattern> fields) implements Pattern {}
  }
}
