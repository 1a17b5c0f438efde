package dev.totum.processor.generate.flow;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.NestingKind;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.WildcardType;
import javax.lang.model.util.Elements;

/** What an evaluator can name. It lies in its holder's package, but outside the holder. */
public final class Access {
  private final Elements elements;
  private final PackageElement home;

  public Access(Elements elements, Element inHolder) {
    this.elements = elements;
    this.home = elements.getPackageOf(inHolder);
  }

  /** The element itself or the class around it that is out of reach, if one is. */
  public Optional<Element> obstacle(Element element) {
    if (element instanceof PackageElement) {
      return Optional.empty();
    }
    Element outer = element.getEnclosingElement();
    boolean isLocal = !(outer instanceof TypeElement || outer instanceof PackageElement);
    if (outer == null || isLocal || !isVisible(element)) {
      return Optional.of(element);
    }
    // An instance method is named through its receiver, which may be of a more visible class.
    boolean inherited =
        element.getKind() == ElementKind.METHOD
            && !element.getModifiers().contains(Modifier.STATIC)
            && !elements.getPackageOf(element).equals(home);
    return inherited ? Optional.empty() : obstacle(outer);
  }

  private boolean isVisible(Element element) {
    return element.getModifiers().contains(Modifier.PUBLIC)
        || (!element.getModifiers().contains(Modifier.PRIVATE)
            && elements.getPackageOf(element).equals(home));
  }

  public Optional<Element> obstacleInSignature(ExecutableElement method) {
    List<TypeMirror> types = new ArrayList<>(method.getThrownTypes());
    types.add(method.getReturnType());
    method.getParameters().forEach(parameter -> types.add(parameter.asType()));
    method.getTypeParameters().forEach(parameter -> types.addAll(parameter.getBounds()));
    return obstacleIn(types);
  }

  private Optional<Element> obstacleIn(List<? extends TypeMirror> types) {
    return types.stream().map(this::obstacleIn).flatMap(Optional::stream).findFirst();
  }

  private Optional<Element> obstacleIn(TypeMirror type) {
    return switch (type) {
      case ArrayType array -> obstacleIn(array.getComponentType());
      case DeclaredType named ->
          obstacle(named.asElement()).or(() -> obstacleIn(named.getTypeArguments()));
      case WildcardType wildcard ->
          Optional.ofNullable(wildcard.getExtendsBound())
              .or(() -> Optional.ofNullable(wildcard.getSuperBound()))
              .flatMap(this::obstacleIn);
      default -> Optional.empty();
    };
  }

  /** Completes "It needs ...". */
  public static String describe(Element obstacle) {
    Element outer = obstacle.getEnclosingElement();
    String name =
        obstacle.getKind() == ElementKind.CONSTRUCTOR && outer != null
            ? "a constructor of " + outer.getSimpleName()
            : obstacle.getSimpleName().toString();
    if (obstacle instanceof TypeElement type && type.getNestingKind() == NestingKind.LOCAL) {
      return name + ", which is local. Make that a member type";
    }
    return obstacle.getModifiers().contains(Modifier.PRIVATE)
        ? name + ", which is private"
        : name + ", which other classes of this package cannot name";
  }
}
