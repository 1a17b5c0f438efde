package dev.totum.kernel.domain;

import dev.totum.kernel.core.Binder;
import dev.totum.kernel.core.Declaration;
import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Span;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.core.Terms;
import java.util.List;
import java.util.Set;

/** The identity type, in which a predicate states its guards (section 7.1). */
final class Equality {
  private static final Name SAME = new Name("#Same", "Same");
  private static final Name REFLEXIVITY = new Name("#reflexivity", "reflexivity");

  private Equality() {}

  static Term.NamedType of(Term type, Term left, Term right) {
    return new Term.NamedType(SAME, List.of(type, left, right));
  }

  static List<Declaration> declarations() {
    List<Binder> outer = parameters();
    List<Binder> inner = parameters();
    return List.of(
        new Declaration.DataType(
            SAME,
            outer,
            List.of(Binder.of("b", outer.getFirst().use())),
            List.of(new Declaration.Alternative(REFLEXIVITY, Terms.uses(outer))),
            Set.of(),
            Span.NONE),
        new Declaration.Constructor(
            REFLEXIVITY,
            inner,
            List.of(),
            List.of(),
            of(inner.getFirst().use(), inner.getLast().use(), inner.getLast().use()),
            Span.NONE));
  }

  private static List<Binder> parameters() {
    Binder type = Binder.of("A", new Term.Universe());
    return List.of(type, Binder.of("a", type.use()));
  }
}
