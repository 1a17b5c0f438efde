package dev.totum.processor.origin;

import java.util.List;
import java.util.Optional;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;

/** Finds the method that a lambda implements. */
public final class FunctionalInterfaces {
  private FunctionalInterfaces() {}

  /** Empty unless the type is a functional interface with exactly one such method. */
  public static Optional<ExecutableElement> method(TypeElement type, Elements elements) {
    if (!elements.isFunctionalInterface(type)) {
      return Optional.empty();
    }
    List<ExecutableElement> members = ElementFilter.methodsIn(elements.getAllMembers(type));
    List<ExecutableElement> candidates =
        members.stream()
            .filter(method -> method.getModifiers().contains(Modifier.ABSTRACT))
            .filter(method -> !isMethodOfObject(method))
            .filter(method -> members.stream().noneMatch(m -> elements.overrides(m, method, type)))
            .toList();
    return candidates.size() == 1 ? Optional.of(candidates.getFirst()) : Optional.empty();
  }

  /** Whether it has the signature of equals, hashCode or toString. */
  public static boolean isMethodOfObject(ExecutableElement method) {
    return switch (method.getSimpleName().toString()) {
      case "hashCode", "toString" -> method.getParameters().isEmpty();
      case "equals" ->
          method.getParameters().size() == 1
              && method.getParameters().getFirst().asType().toString().endsWith("java.lang.Object");
      default -> false;
    };
  }
}
