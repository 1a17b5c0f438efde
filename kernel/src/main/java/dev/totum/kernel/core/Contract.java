package dev.totum.kernel.core;

import java.util.List;
import java.util.stream.Stream;

/**
 * For all values of the implicit variables: if the arguments meet what it requires, then the result
 * meets what it ensures. A constructor's contract defines the indices that it builds, and what it
 * requires is known again wherever a value is taken apart.
 *
 * @param implicits inferred at each use, and absent at run time
 * @param result stands for the result in {@code ensures}
 */
public record Contract(
    List<Binder> implicits, Variable result, List<Clause> requires, List<Clause> ensures, Span span)
    implements Claim {
  public static final Contract NONE =
      new Contract(List.of(), Variable.temporary(), List.of(), List.of(), Span.NONE);

  /** A proposition, with the user's text for it. */
  public record Clause(Proposition proposition, String text, Span span) {
    public boolean isIndex() {
      return proposition instanceof Proposition.At;
    }
  }

  /** {@link #NONE} if it has none. */
  public static Contract of(Declaration declaration) {
    List<Claim> claims =
        switch (declaration) {
          case Declaration.Function function -> function.claims();
          case Declaration.External external -> external.claims();
          case Declaration.Constructor constructor -> constructor.claims();
          case Declaration.TypeDeclaration type -> List.of();
        };
    for (Claim claim : claims) {
      if (claim instanceof Contract contract) {
        return contract;
      }
    }
    return NONE;
  }

  public boolean isEmpty() {
    return requires.isEmpty() && ensures.isEmpty();
  }

  public Stream<Clause> clauses() {
    return Stream.concat(requires.stream(), ensures.stream());
  }

  /** Every term in it, the types of the implicit variables included. */
  public List<Term> terms() {
    return Stream.concat(
            Terms.types(implicits).stream(),
            clauses().flatMap(clause -> clause.proposition.terms()))
        .toList();
  }
}
