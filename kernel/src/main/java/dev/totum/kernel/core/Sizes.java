package dev.totum.kernel.core;

import dev.totum.kernel.core.Declaration.Alternative;
import dev.totum.kernel.core.Declaration.Constructor;
import dev.totum.kernel.core.Declaration.DataType;
import java.util.List;
import java.util.Set;

/**
 * Explicit sizes (Mugda chapter 5), for programs that write them. A size is data with the one
 * constructor {@code $}, so that the termination check sees it descend. It is not well-founded,
 * because {@code $ # = #}, and so typing restricts where it may be stored and matched.
 */
public final class Sizes {
  public static final Name SIZE = new Name("#Size", "Size");
  public static final Name SUCCESSOR = new Name("#successor", "$");
  public static final Name INFINITY = new Name("#infinity", "#");

  /** The type of delays, in every front end. */
  public static final Name DELAYED = new Name("dev.totum.Lazy", "Lazy");

  public static final Term.NamedType TYPE = new Term.NamedType(SIZE, List.of());

  private Sizes() {}

  /** What a program must declare to use the names above. */
  public static List<Declaration> declarations() {
    Binder content = Binder.of("A", new Term.Universe());
    return List.of(
        new DataType(
            SIZE,
            List.of(),
            List.of(),
            List.of(new Alternative(SUCCESSOR, List.of())),
            Set.of(),
            Span.NONE),
        new Constructor(
            SUCCESSOR, List.of(), List.of(), List.of(Binder.of("i", TYPE)), TYPE, Span.NONE),
        new Declaration.External(INFINITY, List.of(), TYPE, List.of()),
        new Declaration.OpaqueType(
            DELAYED, List.of(content), List.of(content.use()), Set.of(), List.of(), false));
  }

  public static boolean isSized(Declaration.TypeDeclaration type) {
    return type instanceof DataType data
        && !data.indices().isEmpty()
        && data.indices().getFirst().type().equals(TYPE);
  }

  public static boolean isDelayed(Term type) {
    return type instanceof Term.NamedType named && named.name().equals(DELAYED);
  }
}
