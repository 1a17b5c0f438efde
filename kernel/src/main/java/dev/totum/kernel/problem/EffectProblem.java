package dev.totum.kernel.problem;

import dev.totum.kernel.core.Declaration;
import dev.totum.kernel.core.Span;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.core.Variable;

/** A way to tie a knot at run time that no declaration shows. */
public sealed interface EffectProblem extends Problem {
  /** What is stored may hold the container that it is stored in. */
  record MayTieCycle(Span span, Term container, Term stored, Sharing sharing)
      implements EffectProblem {}

  /** What is stored may hold a function, which may have captured the container. */
  record StoresFunction(Span span, Term container, Term stored, Sharing sharing)
      implements EffectProblem {}

  /** What is stored in an array has type arguments, which those of the array may not allow. */
  record Pollutes(Span span, Term container, Term stored, Sharing sharing)
      implements EffectProblem {}

  /** A callback of a stream may write what the stream walks. */
  record GrowsUnderStream(Span span, Term container) implements EffectProblem {}

  /** A callback, or a method of an element, may add to a collection that the host is walking. */
  record GrowsWhileWalked(Span span, Term container) implements EffectProblem {}

  /** The initialiser of one class may write a container that belongs to another. */
  record WritesAtFirstUse(Span span, Term container) implements EffectProblem {}

  /** A test or cast gets a function back from a value whose type has forgotten it. */
  record RecoversFunction(Span span, Term type) implements EffectProblem {}

  /** Why other values may refer to a container. */
  sealed interface Sharing {
    /** It was new, until it was stored, captured or handed on here. */
    record Kept(Span span) implements Sharing {}

    record Parameter(Declaration.Function function, Variable parameter) implements Sharing {}

    /** It was read from another value, or given by a call that does not make it. */
    record Found() implements Sharing {}
  }
}
