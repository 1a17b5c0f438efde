package dev.totum.processor.translate.declare;

import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.VariableTree;
import dev.totum.processor.read.Hierarchy;
import dev.totum.processor.read.TypedProgram;
import dev.totum.processor.read.Written;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;

/** Finds which method runs for each constructor of a data type. */
public record Overrides(TypedProgram program) {
  /** The records and enum constants of a data type. */
  public static List<Element> constructors(TypeElement data) {
    List<Element> constructors = new ArrayList<>();
    for (TypeElement leaf : Hierarchy.leaves(data)) {
      if (leaf.getKind() == ElementKind.RECORD) {
        constructors.add(leaf);
      }
      leaf.getEnclosedElements().stream()
          .filter(member -> member.getKind() == ElementKind.ENUM_CONSTANT)
          .forEach(constructors::add);
    }
    return constructors;
  }

  /** The class of the values that a record or an enum constant makes. */
  public TypeElement classOf(Element constructor) {
    if (constructor instanceof TypeElement record) {
      return record;
    }
    Optional<Written<VariableTree>> written = program.declaration(constructor, VariableTree.class);
    return written.isPresent()
            && written.get().tree().getInitializer() instanceof NewClassTree creation
            && creation.getClassBody() != null
            && written.get().unit().element(creation.getClassBody()) instanceof TypeElement body
        ? body
        : Hierarchy.owner(constructor);
  }

  /** The method that runs on a value of a class; empty if the class has no such method. */
  public Optional<ExecutableElement> implementation(ExecutableElement method, TypeElement type) {
    Elements elements = program.elements();
    List<ExecutableElement> candidates =
        ElementFilter.methodsIn(elements.getAllMembers(type)).stream()
            .filter(member -> member.getSimpleName().equals(method.getSimpleName()))
            .filter(member -> !member.getModifiers().contains(Modifier.ABSTRACT))
            .filter(member -> member.equals(method) || elements.overrides(member, method, type))
            .toList();
    return candidates.stream()
        .filter(one -> candidates.stream().noneMatch(other -> elements.overrides(other, one, type)))
        .findFirst();
  }

  /** The methods of its supertypes that a method overrides. */
  public List<ExecutableElement> overriddenBy(ExecutableElement method) {
    return overriddenIn(method, Hierarchy.owner(method));
  }

  /** Likewise in a class that may only inherit it, and add an interface that it implements. */
  public List<ExecutableElement> overriddenIn(ExecutableElement method, TypeElement owner) {
    return Hierarchy.supertypes(owner.asType(), program.types()).stream()
        .flatMap(type -> ElementFilter.methodsIn(type.asElement().getEnclosedElements()).stream())
        .filter(inherited -> program.elements().overrides(method, inherited, owner))
        .toList();
  }
}
