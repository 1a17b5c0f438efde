package dev.totum.processor.translate.contract;

import com.sun.source.tree.AnnotatedTypeTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.ImportTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.ParameterizedTypeTree;
import com.sun.source.tree.Tree;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;

/** Finds what a name in a string means inside one class, much as javac would. */
record Lookup(Elements elements, TypeElement place, List<? extends ImportTree> imports) {
  /** The members with this name in the nearest enclosing class that has any, or else imported. */
  <E extends Element> List<E> members(CharSequence name, Class<E> kind) {
    for (Element at = place; at != null; at = at.getEnclosingElement()) {
      if (at instanceof TypeElement type && !members(type, name, kind).isEmpty()) {
        return members(type, name, kind);
      }
    }
    List<E> imported = new ArrayList<>();
    for (String container : containers(name)) {
      TypeElement type = elements.getTypeElement(container);
      if (type != null) {
        imported.addAll(members(type, name, kind));
      }
    }
    return imported;
  }

  <E extends Element> List<E> members(TypeElement type, CharSequence name, Class<E> kind) {
    return elements.getAllMembers(type).stream()
        .filter(member -> member.getSimpleName().contentEquals(name) && kind.isInstance(member))
        .map(kind::cast)
        .toList();
  }

  Optional<TypeElement> type(Tree tree) {
    return switch (tree) {
      case ParameterizedTypeTree generic -> type(generic.getType());
      case AnnotatedTypeTree annotated -> type(annotated.getUnderlyingType());
      case IdentifierTree name ->
          members(name.getName(), TypeElement.class).stream()
              .findFirst()
              .or(() -> topLevel(name.getName()));
      case MemberSelectTree select ->
          type(select.getExpression())
              .flatMap(
                  outer ->
                      members(outer, select.getIdentifier(), TypeElement.class).stream()
                          .findFirst())
              .or(() -> Optional.ofNullable(elements.getTypeElement(select.toString())));
      default -> Optional.empty();
    };
  }

  private Optional<TypeElement> topLevel(CharSequence name) {
    String here = elements.getPackageOf(place).getQualifiedName().toString();
    Stream<TypeElement> beside =
        ElementFilter.typesIn(elements.getPackageOf(place).getEnclosedElements()).stream()
            .filter(type -> type.getSimpleName().contentEquals(name));
    Stream<TypeElement> elsewhere =
        Stream.concat(containers(name).stream(), Stream.of(here, "java.lang"))
            .flatMap(
                container ->
                    Stream.ofNullable(
                        elements.getTypeElement(
                            container.isEmpty() ? name : container + "." + name)));
    return Stream.concat(beside, elsewhere).findFirst();
  }

  /** The packages and classes from which the name may be imported, explicit imports first. */
  private List<String> containers(CharSequence name) {
    List<String> found = new ArrayList<>();
    for (ImportTree each : imports) {
      if (each.getQualifiedIdentifier() instanceof MemberSelectTree select) {
        if (select.getIdentifier().contentEquals(name)) {
          found.addFirst(select.getExpression().toString());
        } else if (select.getIdentifier().contentEquals("*")) {
          found.add(select.getExpression().toString());
        }
      }
    }
    return found;
  }
}
