package dev.totum.processor.read;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;

/** Questions about what extends what, and what is declared where. */
public final class Hierarchy {
  private Hierarchy() {}

  public static TypeElement element(TypeMirror declared) {
    return (TypeElement) ((DeclaredType) declared).asElement();
  }

  public static TypeElement owner(Element member) {
    return (TypeElement) Objects.requireNonNull(member.getEnclosingElement());
  }

  public static TypeElement topLevel(Element element) {
    Element outer = Objects.requireNonNull(element.getEnclosingElement());
    return outer instanceof PackageElement ? (TypeElement) element : topLevel(outer);
  }

  public static boolean isStatic(Element member) {
    return member.getModifiers().contains(Modifier.STATIC);
  }

  /** Whether the JDK declares it. */
  public static boolean isPlatform(Element element, Elements elements) {
    // The members of arrays are in no module.
    ModuleElement module = elements.getModuleOf(element);
    if (module == null) {
      return true;
    }
    String name = module.getQualifiedName().toString();
    return name.startsWith("java.") || name.startsWith("jdk.");
  }

  /** The proper supertypes, nearest first, each once. */
  public static List<DeclaredType> supertypes(TypeMirror type, Types types) {
    Map<Element, DeclaredType> found = new LinkedHashMap<>();
    List<TypeMirror> pending = new ArrayList<>(types.directSupertypes(type));
    for (int i = 0; i < pending.size(); i++) {
      TypeMirror next = pending.get(i);
      if (next.getKind() == TypeKind.DECLARED
          && found.putIfAbsent(element(next), (DeclaredType) next) == null) {
        pending.addAll(types.directSupertypes(next));
      }
    }
    return List.copyOf(found.values());
  }

  public static boolean isSealedInterface(TypeElement type) {
    return type.getKind() == ElementKind.INTERFACE && type.getModifiers().contains(Modifier.SEALED);
  }

  /** What a sealed interface permits, through other sealed interfaces; any other type itself. */
  public static Set<TypeElement> leaves(TypeElement type) {
    Set<TypeElement> leaves = new LinkedHashSet<>();
    addLeaves(type, new LinkedHashSet<>(), leaves);
    return leaves;
  }

  private static void addLeaves(TypeElement type, Set<TypeElement> seen, Set<TypeElement> leaves) {
    if (!seen.add(type)) {
      return;
    }
    if (!isSealedInterface(type)) {
      leaves.add(type);
      return;
    }
    for (TypeMirror permitted : type.getPermittedSubclasses()) {
      if (permitted.getKind() == TypeKind.DECLARED) {
        addLeaves(element(permitted), seen, leaves);
      }
    }
  }

  /** A type and all its member types, at any depth, in source order. */
  public static List<TypeElement> withMembers(TypeElement type) {
    List<TypeElement> all = new ArrayList<>(List.of(type));
    ElementFilter.typesIn(type.getEnclosedElements()).forEach(t -> all.addAll(withMembers(t)));
    return all;
  }
}
