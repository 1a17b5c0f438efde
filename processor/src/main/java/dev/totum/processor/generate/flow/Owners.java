package dev.totum.processor.generate.flow;

import java.util.Objects;
import javax.lang.model.element.Element;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;

/** The classes around an element. */
public final class Owners {
  private Owners() {}

  public static TypeElement of(Element member) {
    return (TypeElement) Objects.requireNonNull(member.getEnclosingElement());
  }

  public static TypeElement topLevel(Element element) {
    Element outer = Objects.requireNonNull(element.getEnclosingElement());
    return outer instanceof PackageElement ? (TypeElement) element : topLevel(outer);
  }
}
