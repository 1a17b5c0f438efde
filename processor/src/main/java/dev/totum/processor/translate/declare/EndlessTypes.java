package dev.totum.processor.translate.declare;

import dev.totum.kernel.core.Declaration.DataType;
import dev.totum.kernel.core.Declaration.OpaqueType;
import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.core.Term.NamedType;
import dev.totum.kernel.core.Terms;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A stream or an iterator that checked code makes is finite, but one from outside need not be. So
 * none may come in, however deep inside an argument or a trusted result.
 */
public record EndlessTypes(Catalog catalog) {
  /** The first such type that a value of the given one may hold. */
  public Optional<Name> findIn(Term type, TypeScope scope) {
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
          if (isEndless(named)) {
            return Optional.of(named.name());
          }
          pending.addAll(contents(named.name()));
          pending.addAll(declaredBounds(named));
        }
      }
    }
    return Optional.empty();
  }

  private boolean isEndless(NamedType type) {
    return catalog.types().isSubclass(type, "java.util.stream.BaseStream")
        || catalog.types().isSubclass(type, "java.util.Iterator");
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
