package dev.totum.kernel.core;

import java.util.Map;
import java.util.Set;

/**
 * What the host vouches for about an external function.
 *
 * @param result stands for the result in {@code ensures}
 * @param ensures a boolean term over the parameters and the result, which holds if the call returns
 * @param uses what it does with each parameter besides reading it
 * @param fresh whether the result is a new container that nothing else refers to
 * @param known false if nobody has described it, so that it may keep any argument
 */
public record Model(
    Variable result, Term ensures, Map<Variable, Set<Use>> uses, boolean fresh, boolean known) {
  /** What a function does with an argument. */
  public enum Use {
    /** Changes this container. */
    WRITE,
    /** Stores the argument itself, in the container that it writes or else in the result. */
    KEEP,
    /** Stores the elements of this container, or the results of this function, likewise. */
    ELEMENTS,
    /** The result is this argument, or reads and writes through to it. */
    VIEW,
    /** Calls back for as long as it finds something in this container that is new to it. */
    WALK,
    /** Hands on this argument, or its elements, at a type that only the host checks. */
    CAST
  }

  public static Model unknown() {
    return new Model(Variable.temporary(), Term.Literal.of(true), Map.of(), false, false);
  }

  /** Of a function that does nothing to its arguments, and of whose result nothing is known. */
  public static Model readsOnly(boolean fresh) {
    return new Model(Variable.temporary(), Term.Literal.of(true), Map.of(), fresh, true);
  }

  public Set<Use> usesOf(Variable parameter) {
    return known ? uses.getOrDefault(parameter, Set.of()) : Set.of(Use.KEEP);
  }
}
