package dev.totum.processor.translate.flow;

import dev.totum.kernel.core.Binder;
import dev.totum.kernel.core.Scalar;
import dev.totum.kernel.core.Term;
import java.util.Optional;

/** A value that has been computed already, so that using it does nothing, with its core type. */
public record Atom(Term term, Term type) {
  public static final Atom VOID = of(Term.Literal.VOID);

  public static Atom of(Term.Literal literal) {
    return new Atom(literal, literal.type());
  }

  public static Atom of(Binder binder) {
    return new Atom(binder.use(), binder.type());
  }

  /** Empty for a reference. */
  public Optional<Scalar> scalar() {
    return type instanceof Term.ScalarType(Scalar scalar) ? Optional.of(scalar) : Optional.empty();
  }

  /** The same value at a type that javac has shown it to have. */
  public Atom as(Term other) {
    if (type.equals(other)) {
      return this;
    }
    return new Atom(
        term instanceof Term.Null nothing
            ? new Term.Null(other, nothing.span())
            : new Term.Convert(term, other),
        other);
  }
}
