package dev.totum.kernel.problem;

import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Span;

/** A proof says that a partial function ends, but there is no predicate that it could prove. */
public record DomainProblem(Span span, Name function, Obstacle obstacle) implements Problem {
  /**
   * Why not.
   *
   * @param function the one that has the fault, which may be a callee
   */
  public record Obstacle(Span span, Name function, Reason reason) {}

  public enum Reason {
    /** It uses a type that is not positive, and so can loop without a call. */
    UNRESTRICTED_TYPE,
    /** It changes a container, whereas a predicate speaks only of values. */
    WRITE,
    HANDLER,
    /** It walks a collection of the host, which has no constructors to match on. */
    ITERATION,
    /** It has a predicate, with a premise about a loop. No proposition can name that. */
    LOOP,
    /** It has a predicate, which demands that a lambda ends on every argument. */
    PARTIAL_LAMBDA,
    TOO_MANY_PATHS,
    /** What was derived did not pass the kernel. */
    UNCHECKED
  }
}
