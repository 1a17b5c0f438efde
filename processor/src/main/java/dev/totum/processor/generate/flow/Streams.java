package dev.totum.processor.generate.flow;

import dev.totum.kernel.core.Sizes;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;

/** Recognises the types whose values hold a {@code Lazy}, and so may grow as they are read. */
final class Streams {
  private final Map<Element, Boolean> known = new HashMap<>();

  boolean isStream(TypeMirror type) {
    return type instanceof DeclaredType declared
        && known.computeIfAbsent(declared.asElement(), key -> holdsDelay(type, new HashSet<>()));
  }

  private static boolean holdsDelay(TypeMirror type, Set<Element> seen) {
    if (!(type instanceof DeclaredType declared) || !seen.add(declared.asElement())) {
      return false;
    }
    var element = (TypeElement) declared.asElement();
    return element.getQualifiedName().contentEquals(Sizes.DELAYED.id())
        || Stream.concat(
                element.getRecordComponents().stream().map(Element::asType),
                element.getPermittedSubclasses().stream())
            .anyMatch(inner -> holdsDelay(inner, seen));
  }
}
