package dev.totum.processor.generate.flow;

import dev.totum.processor.generate.flow.Action.FunctionType;
import dev.totum.processor.origin.FunctionalInterfaces;
import dev.totum.processor.origin.Origins;
import java.util.HashMap;
import java.util.Map;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;

/** Describes each functional interface once. */
final class FunctionTypes {
  private final Origins origins;
  private final Map<TypeElement, FunctionType> known = new HashMap<>();

  FunctionTypes(Origins origins) {
    this.origins = origins;
  }

  FunctionType of(TypeMirror type) {
    return known.computeIfAbsent(
        (TypeElement) origins.types().asElement(type),
        element -> {
          ExecutableElement method =
              FunctionalInterfaces.method(element, origins.elements()).orElseThrow();
          return new FunctionType(element, method, overlaps(element, method, element));
        });
  }

  private boolean overlaps(TypeElement type, ExecutableElement method, TypeElement ancestor) {
    for (ExecutableElement other : ElementFilter.methodsIn(ancestor.getEnclosedElements())) {
      if (other.getModifiers().contains(Modifier.ABSTRACT)
          && !other.equals(method)
          && !FunctionalInterfaces.isMethodOfObject(other)
          && !origins.elements().overrides(method, other, type)) {
        return true;
      }
    }
    return ancestor.getInterfaces().stream()
        .anyMatch(above -> overlaps(type, method, (TypeElement) origins.types().asElement(above)));
  }
}
