package dev.totum.processor.read;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.NestingKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** Totum's annotations. They are matched by name, so the processor needs none on its own path. */
public enum Mark {
  DATA("Data"),
  CODATA("Codata"),
  SIZED("Sized"),
  REFINEMENT("Refinement"),
  OVERLOAD("Overload"),
  EXTENDS("Extends"),
  INDEXED("Indexed"),
  AT("At"),
  THAT("That"),
  FUN("Fun"),
  PARTIAL("Partial"),
  TRUSTED("Trusted"),
  DECREASES("Decreases");

  private final String qualifiedName;

  Mark(String simpleName) {
    this.qualifiedName = "dev.totum." + simpleName;
  }

  public String qualifiedName() {
    return qualifiedName;
  }

  public Optional<AnnotationMirror> find(Element element) {
    for (AnnotationMirror annotation : element.getAnnotationMirrors()) {
      if (annotation.getAnnotationType().asElement() instanceof TypeElement type
          && type.getQualifiedName().contentEquals(qualifiedName)) {
        return Optional.of(annotation);
      }
    }
    return Optional.empty();
  }

  public boolean isOn(Element element) {
    return find(element).isPresent();
  }

  /** The class that an element of this annotation names; empty if it is no class or unknown. */
  public Optional<TypeElement> type(Element annotated, String name) {
    return find(annotated).stream()
        .flatMap(annotation -> annotation.getElementValues().entrySet().stream())
        .filter(entry -> entry.getKey().getSimpleName().contentEquals(name))
        .map(entry -> entry.getValue().getValue())
        .filter(value -> value instanceof TypeMirror type && type.getKind() == TypeKind.DECLARED)
        .map(value -> Hierarchy.element((TypeMirror) value))
        .findFirst();
  }

  /** The strings in an element of an annotation, be there one or many. */
  public static List<String> strings(AnnotationMirror annotation, String name) {
    return annotation.getElementValues().entrySet().stream()
        .filter(entry -> entry.getKey().getSimpleName().contentEquals(name))
        .map(entry -> entry.getValue().getValue())
        .flatMap(
            value ->
                value instanceof List<?> many
                    ? many.stream().map(each -> ((AnnotationValue) each).getValue())
                    : Stream.of(value))
        .map(String::valueOf)
        .toList();
  }

  /** Whether an element, or a member at any depth, has one of these annotations. */
  public static boolean anyIn(Element element) {
    return (!element.getAnnotationMirrors().isEmpty()
            && Arrays.stream(values()).anyMatch(mark -> mark.isOn(element)))
        || element.getEnclosedElements().stream().anyMatch(Mark::anyIn);
  }

  /** Whether the user asked for a method's body to be checked, as total or as partial. */
  public static boolean isChecked(ExecutableElement method) {
    return isFun(method) || (PARTIAL.isOn(method) && Hierarchy.isStatic(method));
  }

  public static boolean isDataOrCodata(Element type) {
    return DATA.isOn(type) || CODATA.isOn(type);
  }

  /** Whether the user asked for a method to be total, on the method or on its class. */
  public static boolean isFun(ExecutableElement method) {
    return FUN.isOn(method)
        || (isFunClass(Hierarchy.owner(method))
            && method.getKind() == ElementKind.METHOD
            && (method.getModifiers().contains(Modifier.STATIC)
                || Hierarchy.owner(method).getKind() != ElementKind.CLASS)
            && !PARTIAL.isOn(method)
            && !TRUSTED.isOn(method)
            && !isMain(method));
  }

  /** Nothing inside a body can be marked, so a local type goes with the method around it. */
  private static boolean isFunClass(TypeElement type) {
    return FUN.isOn(type)
        || (type.getNestingKind() == NestingKind.LOCAL
            && type.getEnclosingElement() instanceof ExecutableElement outer
            && isChecked(outer));
  }

  private static boolean isMain(ExecutableElement method) {
    return method.getSimpleName().contentEquals("main")
        && method.getModifiers().contains(Modifier.STATIC);
  }
}
