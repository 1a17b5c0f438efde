package dev.totum.processor.read;

import com.sun.source.tree.ImportTree;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;

/** Looks up the name of a type as Java would inside a class, for names that javac does not. */
public record TypeNames(Elements elements, List<? extends ImportTree> imports, TypeElement inside) {
  /** The name may be simple or qualified. */
  public Optional<TypeElement> find(String name) {
    int dot = name.lastIndexOf('.');
    if (dot >= 0) {
      return find(name.substring(0, dot))
          .flatMap(outer -> member(outer, name.substring(dot + 1)))
          .or(() -> canonical(name));
    }
    for (Element at = inside; at instanceof TypeElement type; at = at.getEnclosingElement()) {
      Optional<TypeElement> found = member(type, name);
      if (found.isPresent()) {
        return found;
      }
    }
    return candidates(name).stream().flatMap(each -> canonical(each).stream()).findFirst();
  }

  /** In the order in which they hide each other (JLS 6.4.1). */
  private List<String> candidates(String name) {
    List<String> imported =
        imports.stream().map(each -> String.valueOf(each.getQualifiedIdentifier())).toList();
    List<String> candidates = new ArrayList<>();
    imported.stream().filter(each -> each.endsWith("." + name)).forEach(candidates::add);
    String home = elements.getPackageOf(inside).getQualifiedName().toString();
    candidates.add(home.isEmpty() ? name : home + "." + name);
    Stream.concat(Stream.of("java.lang.*"), imported.stream())
        .filter(each -> each.endsWith(".*"))
        .forEach(each -> candidates.add(each.replace("*", name)));
    return candidates;
  }

  private Optional<TypeElement> member(TypeElement type, String name) {
    List<? extends TypeMirror> above =
        Stream.concat(Stream.of(type.getSuperclass()), type.getInterfaces().stream()).toList();
    return ElementFilter.typesIn(type.getEnclosedElements()).stream()
        .filter(member -> member.getSimpleName().contentEquals(name))
        .findFirst()
        .or(
            () ->
                above.stream()
                    .filter(supertype -> supertype.getKind() == TypeKind.DECLARED)
                    .flatMap(supertype -> member(Hierarchy.element(supertype), name).stream())
                    .findFirst());
  }

  private Optional<TypeElement> canonical(String name) {
    ModuleElement module = elements.getModuleOf(inside);
    return Optional.ofNullable(
        module == null ? elements.getTypeElement(name) : elements.getTypeElement(module, name));
  }
}
