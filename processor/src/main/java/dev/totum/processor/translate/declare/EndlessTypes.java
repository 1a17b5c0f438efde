package dev.totum.processor.translate.declare;

import dev.totum.kernel.core.Declaration.DataType;
import dev.totum.kernel.core.Declaration.OpaqueType;
import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.core.Term.NamedType;
import dev.totum.kernel.core.Terms;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/**
 * A stream or an iterator that checked code makes is finite, but one from outside need not be. So
 * none may come in, however deep inside an argument or a trusted result.
 */
public record EndlessTypes(Catalog catalog) {
  /** The first such type that a value of the given one may hold. */
  public Optional<Name> findIn(Term type, TypeScope scope) {
    return typesIn(type, scope).stream()
        .filter(named -> isEndless(named) || hidesArguments(named))
        .map(NamedType::name)
        .findFirst();
  }

  /** One instance of each type that a value of the given one may hold. */
  public List<NamedType> typesIn(Term type, TypeScope scope) {
    List<NamedType> found = new ArrayList<>();
    Set<Term> seen = new LinkedHashSet<>();
    Deque<Term> pending = new ArrayDeque<>(List.of(type));
    Set<Name> opened = new HashSet<>();
    while (!pending.isEmpty()) {
      Term next = pending.pop();
      if (!seen.add(next)) {
        continue;
      }
      if (next instanceof Term.Pi arrow) {
        pending.add(arrow.result());
      } else if (next instanceof Term.Local) {
        pending.addAll(catalog.types().bounds(next, scope));
      } else if (next instanceof NamedType named) {
        pending.addAll(named.arguments());
        if (opened.add(named.name())) {
          found.add(named);
          pending.addAll(contents(named.name()));
          pending.addAll(declaredBounds(named));
        }
      }
    }
    return found;
  }

  private boolean isEndless(NamedType type) {
    return catalog.types().isSubclass(type, "java.util.stream.BaseStream")
        || catalog.types().isSubclass(type, "java.util.Iterator");
  }

  /** An inner class may hold values of its outer class's variables, which the core leaves out. */
  private boolean hidesArguments(NamedType type) {
    return catalog.typeDeclarations().declaration(type.name()) instanceof OpaqueType opaque
        && !opaque.inherited().isEmpty()
        && catalog
            .types()
            .element(type)
            .filter(inner -> hasGenericOuter(inner.asType()))
            .isPresent();
  }

  private static boolean hasGenericOuter(TypeMirror type) {
    TypeMirror outer = ((DeclaredType) type).getEnclosingType();
    return outer.getKind() == TypeKind.DECLARED
        && (!((DeclaredType) outer).getTypeArguments().isEmpty() || hasGenericOuter(outer));
  }

  /** A wildcard has these too, besides the bound that is written on it. */
  private List<Term> declaredBounds(NamedType type) {
    return catalog.types().element(type).stream()
        .flatMap(element -> element.getTypeParameters().stream())
        .flatMap(parameter -> parameter.getBounds().stream())
        .map(bound -> catalog.types().translate(bound, new TypeScope(List.of())))
        .toList();
  }

  private List<Term> contents(Name type) {
    return switch (catalog.typeDeclarations().declaration(type)) {
      case OpaqueType opaque ->
          Stream.concat(
                  Stream.ofNullable(opaque.holds()).flatMap(List::stream),
                  opaque.inherited().stream())
              .toList();
      case DataType data ->
          data.alternatives().stream()
              .map(alternative -> catalog.origins().constructor(alternative.constructor()))
              .map(catalog.typeDeclarations()::constructor)
              .flatMap(
                  constructor ->
                      Stream.concat(
                          constructor.bounds().stream(),
                          Terms.types(constructor.fields()).stream()))
              .toList();
    };
  }
}
