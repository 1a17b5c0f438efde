package dev.totum.processor.translate.declare;

import dev.totum.processor.origin.FunctionalInterfaces;
import java.util.HashMap;
import java.util.Map;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.type.WildcardType;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/** Finds the type parameters at which values only go in, as the first of a {@code Function}. */
final class Consumers {
  private final Elements elements;
  private final Types types;
  private final Map<TypeParameterElement, Boolean> known = new HashMap<>();

  Consumers(Elements elements, Types types) {
    this.elements = elements;
    this.types = types;
  }

  boolean onlyTakes(TypeElement type, int index) {
    return known.computeIfAbsent(
        type.getTypeParameters().get(index),
        parameter ->
            type.getQualifiedName().contentEquals("java.util.stream.Collector")
                ? index == 0
                : FunctionalInterfaces.method(type, elements)
                    .map(
                        method ->
                            (ExecutableType) types.asMemberOf((DeclaredType) type.asType(), method))
                    .filter(method -> !mentions(method.getReturnType(), parameter))
                    .isPresent());
  }

  private static boolean mentions(@Nullable TypeMirror type, TypeParameterElement parameter) {
    return type != null
        && switch (type.getKind()) {
          case TYPEVAR -> ((TypeVariable) type).asElement().equals(parameter);
          case ARRAY -> mentions(((ArrayType) type).getComponentType(), parameter);
          case WILDCARD ->
              mentions(((WildcardType) type).getExtendsBound(), parameter)
                  || mentions(((WildcardType) type).getSuperBound(), parameter);
          case DECLARED ->
              ((DeclaredType) type)
                  .getTypeArguments().stream().anyMatch(each -> mentions(each, parameter));
          default -> false;
        };
  }
}
