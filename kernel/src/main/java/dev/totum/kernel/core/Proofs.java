package dev.totum.kernel.core;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;

/**
 * How proofs show in a body. A value of {@link #PROOF} says nothing by itself: what is known comes
 * from the contracts of the calls that lead to a place, so no such value is worth forging.
 */
public final class Proofs {
  public static final Name PROOF = new Name("dev.totum.Proof", "Proof");

  /** An external function that does nothing. Its span is where the next result is written. */
  public static final Name HERE = new Name("#here", "Proof.by");

  /** Likewise. What follows, up to {@link #CAST}, is a proof, and does not run. */
  public static final Name BEFORE_CAST = new Name("#beforeCast", "Proof.cast");

  /** Likewise. The call in the next let must be shown to end, and then counts as total. */
  public static final Name CAST = new Name("#cast", "Proof.cast");

  /** Starts the id of an external function that only requires and ensures one proposition. */
  public static final String ASSERTION = "#assertion";

  private Proofs() {}

  public static boolean isProof(Term type) {
    return type instanceof Term.NamedType named && named.name().equals(PROOF);
  }

  /** A cast whose proof never completes has only its first marker. */
  public static boolean isPartOfCast(Name function) {
    return function.equals(BEFORE_CAST) || function.equals(CAST);
  }

  /** Calls of a lemma are erased, so it must neither throw nor have an effect. */
  public static boolean isLemma(Declaration.Callable callable) {
    return isProof(callable.result());
  }

  /**
   * Whether evaluators may leave out some of a function. They then need not throw where the source
   * does on a null, so nothing may be concluded from its having returned.
   */
  public static boolean isAbridged(Declaration.Function function, Program program) {
    return isLemma(function)
        || Terms.any(
            function.body(),
            term ->
                term instanceof Term.Call call
                    && !call.arguments().isEmpty()
                    && isLemma(program.callable(call.function())));
  }

  /** The calls in a body that stand under a termination cast, by identity. */
  public static Set<Term.Call> casts(Term body) {
    Set<Term.Call> casts = Collections.newSetFromMap(new IdentityHashMap<>());
    Terms.forEach(
        body,
        term -> {
          if (term instanceof Term.Let(var binder, Term.Call marker, Term.Let next)
              && marker.function().equals(CAST)
              && next.value() instanceof Term.Call call) {
            casts.add(call);
          }
        });
    return casts;
  }
}
