package dev.totum.processor.translate.refine;

import dev.totum.processor.diagnostics.Refusal;
import dev.totum.processor.read.Hierarchy;
import dev.totum.processor.read.Mark;
import dev.totum.processor.read.TypedProgram;
import dev.totum.processor.translate.declare.Catalog;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.type.WildcardType;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Types;

/** Finds which function extends which. */
public record Extensions(Catalog catalog, Collection<Refusal> refusals) {
  /** The functions that a method extends, nearest first. None if its {@code @Extends} is wrong. */
  public List<ExecutableElement> ancestors(ExecutableElement method) {
    List<ExecutableElement> chain = new ArrayList<>(List.of(method));
    try {
      while (Mark.EXTENDS.isOn(chain.getLast())) {
        ExecutableElement parent = parent(chain.getLast());
        if (chain.contains(parent)) {
          throw new Mistake(
              method.getSimpleName() + " extends itself", "Remove one @Extends from the cycle.");
        }
        chain.add(parent);
      }
      return chain.subList(1, chain.size());
    } catch (Mistake mistake) {
      refusals.add(mistake.at(catalog.program().span(chain.getLast(), Mark.EXTENDS)));
      return List.of();
    }
  }

  /** What the equations that a class inherits call in place of a method: its extension, if any. */
  public ExecutableElement redirect(ExecutableElement called, List<TypeElement> heirs) {
    return heirs.stream()
        .flatMap(heir -> ElementFilter.methodsIn(heir.getEnclosedElements()).stream())
        .filter(method -> method.getSimpleName().equals(called.getSimpleName()))
        .filter(method -> ancestors(method).contains(called))
        .findFirst()
        .orElse(called);
  }

  private ExecutableElement parent(ExecutableElement method) {
    TypedProgram program = catalog.program();
    String name = method.getSimpleName().toString();
    if (!Mark.isFun(method) || !Hierarchy.isStatic(method)) {
      throw new Mistake(
          "only a static @Fun method can extend a function", "Make " + name + " one.");
    }
    Optional<TypeElement> owner = Mark.EXTENDS.type(method, "value");
    String shown = owner.map(type -> type.getSimpleName() + ".").orElse("") + name;
    ExecutableElement parent =
        owner.stream()
            .flatMap(type -> ElementFilter.methodsIn(type.getEnclosedElements()).stream())
            .filter(other -> other.getSimpleName().contentEquals(name) && isLike(method, other))
            .findFirst()
            .orElseThrow(
                () ->
                    new Mistake(
                        "there is no " + shown + " with the same parameter and result types",
                        "Give both the same Java types, and let their refinements differ."));
    if (!Mark.isFun(parent) || !Hierarchy.isStatic(parent)) {
      throw new Mistake(shown + " is not a static @Fun method", "Only those can be extended.");
    }
    if (program.method(parent).isEmpty()) {
      throw new Mistake(
          "the equations of " + shown + " cannot be read",
          program.libraries().whyUnread(parent) + ".");
    }
    return parent;
  }

  /** Inherited code will use the one as if it were the other. */
  private boolean isLike(ExecutableElement method, ExecutableElement other) {
    Types types = catalog.program().types();
    var own = (ExecutableType) method.asType();
    var theirs = (ExecutableType) other.asType();
    return types.isSubsignature(own, theirs)
        && types.isSubsignature(theirs, own)
        && method.getTypeParameters().size() == other.getTypeParameters().size()
        && outline(method.getReturnType(), method).equals(outline(other.getReturnType(), other));
  }

  /** A type as a value that can be compared, with the method's type variables by position. */
  private static Object outline(TypeMirror type, ExecutableElement method) {
    return switch (type.getKind()) {
      case DECLARED ->
          List.of(
              Hierarchy.element(type),
              ((DeclaredType) type)
                  .getTypeArguments().stream().map(argument -> outline(argument, method)).toList());
      case TYPEVAR -> method.getTypeParameters().indexOf(((TypeVariable) type).asElement());
      case ARRAY -> List.of(outline(((ArrayType) type).getComponentType(), method));
      case WILDCARD ->
          Stream.of(((WildcardType) type).getExtendsBound(), ((WildcardType) type).getSuperBound())
              .map(bound -> bound == null ? TypeKind.NONE : outline(bound, method))
              .toList();
      default -> type.getKind();
    };
  }
}
